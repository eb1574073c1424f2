package rasterscape.lab.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.base.Lists;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Points;
import rasterscape.lab.Formula;
import rasterscape.lab.lesson.Shown;
import rasterscape.lab.lesson.Solids;
import rasterscape.scene.Draw;
import rasterscape.scene.Scenes;

/** The lessons about 4×4 matrices. */
class SolidLessonsTest {
  private static final String LAB = "lab=transform&preset=";

  private static Shown show(String query) {
    return Shown.of(LAB + query);
  }

  private static List<Draw> draws(String query, Mesh mesh) {
    return Scenes.of(LAB + query, 900, 500).layers().stream()
        .flatMap(layer -> layer.scene().draws().stream())
        .filter(draw -> draw.mesh().equals(mesh))
        .toList();
  }

  private static Matrix4d matrix(Shown shown, String name) {
    return new Matrix4d().set(shown.numbers(name)).transpose();
  }

  private static Vector3d vector(Shown shown, String name) {
    return new Vector3d(shown.numbers(name));
  }

  private static String anyPoint(Random random) {
    return (random.nextInt(9) - 4) + "," + (random.nextInt(9) - 4) + "," + (random.nextInt(9) - 4);
  }

  @Property(tries = 30)
  void bothProductsEqualJoml(@ForAll @IntRange(min = 1, max = 180) int degrees) {
    Shown shown =
        show(
            "basic-3d&scale-xyz=2,3,-1&move-xyz=1,2,3&rotate-y=-20&rotate-z=70&rotate-x="
                + degrees
                + "&sequence=scale,rotate-x,rotate-y,rotate-z,translate");
    double x = Math.toRadians(degrees);
    double y = Math.toRadians(-20);
    double z = Math.toRadians(70);
    Matrix4d forward = new Matrix4d().translate(1, 2, 3).rotateZYX(z, y, x).scale(2, 3, -1);
    Matrix4d backward = new Matrix4d().scale(2, 3, -1).rotateXYZ(x, y, z).translate(1, 2, 3);
    assertThat(matrix(shown, "T · Rz · Ry · Rx · S").equals(forward, 1e-9)).isTrue();
    assertThat(matrix(shown, "S · Rx · Ry · Rz · T").equals(backward, 1e-9)).isTrue();
  }

  @Test
  void quarterTurnsDoNotCommute() {
    Shown shown = show("basic-3d&move-xyz=0,0,0&rotate-z=-90");
    assertThat(matrix(shown, "Rz · Ry").transformPosition(new Vector3d(1, 0, 0)).distance(0, 0, -1))
        .isLessThan(1e-9);
    assertThat(matrix(shown, "Ry · Rz").transformPosition(new Vector3d(1, 0, 0)).distance(0, -1, 0))
        .isLessThan(1e-9);
  }

  @Test
  void columnsTurnTheAxesAndRowsReadAPoint() {
    // From +x toward the origin: u = -z, v = y and w = x.
    Shown shown = show("frames&step=4&eye-a=5,0,0&aim=0,0,0&point=1,2,3");
    assertThat(shown.numbers("R of A: u, v, w"))
        .containsExactly(new double[] {0, 0, 1, 0, 1, 0, -1, 0, 0}, within(1e-12));
    assertThat(shown.numbers("P in A")).containsExactly(new double[] {-3, 2, -4, 1}, within(1e-12));
  }

  @Property(tries = 100)
  void aPointComesBackFromBothFrames(@ForAll long seed) {
    Random random = new Random(seed);
    Shown shown =
        show(
            "frames&point="
                + anyPoint(random)
                + "&eye-a="
                + anyPoint(random)
                + "&eye-b="
                + anyPoint(random)
                + "&frame-up="
                + anyPoint(random));
    for (String name : List.of("A", "B")) {
      Matrix4d worldFromFrame = matrix(shown, name + " from world").invert();
      assertThat(worldFromFrame.determinant()).isCloseTo(1, within(1e-9));
      assertThat(
              worldFromFrame
                  .transformPosition(vector(shown, "P in " + name))
                  .distance(vector(shown, "P")))
          .isLessThan(1e-9);
    }
  }

  @Test
  void theCylinderGetsToTheWorkedExampleInSteps() {
    Shown end = show("cylinder");
    assertThat(Lists.map(List.of("S", "R2⁻¹", "R1⁻¹", "T"), end::text))
        .containsExactly(
            "scale (2, 1.5, 2)", "turn −19.47° about z", "turn 45° about x", "move by (1.5, 3, 4)");
    List<Vector3dc> tops =
        Points.inSpace(0, 1, 0, 0, 1.5, 0, 0.5, Math.sqrt(2), 0, 0.5, 1, 1, 2, 4, 5);
    for (int step = 0; step < tops.size(); step++) {
      Matrix4dc m = draws("cylinder&step=" + step, Solids.cylinder()).get(0).worldFromObject();
      assertThat(m.transformPosition(new Vector3d(0, 1, 0)).distance(tops.get(step)))
          .isLessThan(1e-9);
    }
  }

  @Property(tries = 40)
  void theInverseTransposeKeepsNormalsSquare(
      @ForAll @IntRange(min = -180, max = 180) int spot,
      @ForAll @DoubleRange(min = -2, max = 2) double shear,
      @ForAll @DoubleRange(min = 0.1, max = 3) double squash) {
    Shown shown =
        show("normals&spot=" + spot + "&shear=" + shear + "&scale-xyz=-2," + squash + ",1");
    Formula right = (Formula) shown.readouts().get(1);
    List<Double> n =
        right.terms().stream()
            .filter(term -> term.text().equals("N"))
            .findFirst()
            .orElseThrow()
            .numbers();
    Vector3d normal = new Vector3d(n.get(0), n.get(1), n.get(2));
    assertThat(normal.length()).isCloseTo(1, within(1e-9));
    assertThat(normal.dot(vector(shown, "T"))).isCloseTo(0, within(1e-9));
    assertThat(right.label()).isEqualTo("N · T = 0");
  }

  @Test
  void normalsThroughMLeanAndLightTheFirstSphere() {
    // N is along (2, 1) and T along (-2, 1).
    String query = "normals&scale-xyz=2,1,1&spot=45";
    assertThat(show(query).readouts().get(0).label()).isEqualTo("N · T = −0.6");
    assertThat(draws(query, Solids.sphere()))
        .extracting(draw -> draw.normalMatrix().m00())
        .containsExactly(2.0, 0.5);
  }

  @Test
  void theRobotStartsInTheWorkedExample() {
    double cos = Math.sqrt(3) / 2;
    assertThat(
            matrix(show("robot&node=body"), "E: not inherited")
                .equals(new Matrix4d().scale(1, 2, 1), 1e-12))
        .isTrue();
    // The elbow is at (3, 1.75) in the body's frame, and the turns add up to -150°.
    assertThat(show("robot&node=left-forearm&body-position=4,5,0").numbers("W: world from node"))
        .containsExactly(
            new double[] {
              -cos,
              0.5,
              0,
              4 + 3 * cos - 0.875,
              -0.5,
              -cos,
              0,
              5 + 1.5 + 1.75 * cos,
              0,
              0,
              1,
              0,
              0,
              0,
              0,
              1
            },
            within(1e-12));
  }

  @Test
  void aJointMovesItsOwnPartAndThoseUnderIt() {
    Shown posed = show("robot").drag("Left upper arm", 30, 30);
    List<Draw> before = draws("robot", Solids.CUBE);
    List<Draw> after =
        draws(
            "robot&left-upper-arm-angle=" + posed.settings().text("left-upper-arm-angle"),
            Solids.CUBE);
    assertThat(
            IntStream.range(0, 10)
                .filter(
                    i -> !before.get(i).worldFromObject().equals(after.get(i).worldFromObject())))
        .containsExactly(2, 3);
    assertThat(posed.drag("Choose Head", 0, 0).settings().text("node")).isEqualTo("head");
  }

  @Test
  void everyRobotIsTenDrawsOfOneMesh() {
    assertThat(draws("robot&robots=36", Solids.CUBE))
        .hasSize(360)
        .extracting(Draw::worldFromObject)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "basic-3d&scale-xyz=1,0,1 | singular",
        "frames&eye-a=0,1,-1 | at its aim",
        "frames&eye-b=0,4,-1 | up × w",
        "cylinder&end-b=1,2,3 | one point",
        "normals&scale-xyz=1,0,1 | no inverse"
      })
  void degenerateInputIsExplained(String query, String words) {
    assertThat(show(query).hints()).singleElement().asString().contains(words);
  }
}
