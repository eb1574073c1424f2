package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rasterscape.format.Meshes.CUBE_FACES;
import static rasterscape.format.Meshes.CUBE_POSITIONS;
import static rasterscape.format.Meshes.corners;
import static rasterscape.format.Meshes.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.Lists;
import rasterscape.base.Recording;
import rasterscape.base.Task;
import rasterscape.format.Meshes.Corner;
import rasterscape.geometry.EarClipper;
import rasterscape.geometry.Points;

/** The triangles, normals and parts that are made of an OBJ file's faces. */
class ObjGeometryTest {
  @Property(tries = 100)
  void starsKeepTheirAreaAndFrontInAnyPlane(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 30) int count) {
    Random random = new Random(seed);
    double[] radii = random.doubles(count, 0.2, 5).toArray();
    double angle = 2 * Math.PI / count;
    List<Vector2dc> star = new ArrayList<>();
    double area = 0;
    for (int i = 0; i < count; i++) {
      star.add(new Vector2d(Math.cos(i * angle), Math.sin(i * angle)).mul(radii[i]));
      area += radii[i] * radii[(i + 1) % count] * Math.sin(angle) / 2;
    }
    checkInSomePlane(star, area, random);
  }

  /** In a slanted plane, rounding bends the straight corners and the bridges either way. */
  @Property(tries = 300)
  void keyholesStayOpenInAnyPlane(@ForAll long seed) {
    List<Vector2dc> wall =
        Points.flat(
            0, 0, 5, 0, 10, 0, 10, 2, 8, 2, 6, 2, 6, 4, 8, 4, 8, 2, 10, 2, 10, 6, 0, 6, 0, 0, 2, 2,
            2, 4, 4, 4, 4, 2, 2, 2);
    checkInSomePlane(wall, 52, new Random(seed));
  }

  @Property(tries = 40)
  void dartsAreCutAtTheirDent(@ForAll long seed) {
    checkInSomePlane(Points.flat(0, 0, 2, 1, 4, 0, 2, 4), 6, new Random(seed));
  }

  /** Only its two ends are ears. Judging every corner for each of them would take 250,000 steps. */
  @Test
  void spiralsTakeFewStepsForEachCorner() {
    List<Vector2dc> spiral = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      Vector2d spoke = new Vector2d(Math.cos(i / 4.0), Math.sin(i / 4.0));
      spiral.add(new Vector2d(spoke).mul(101 + i));
      spiral.add(0, new Vector2d(spoke).mul(100 + i));
    }
    assertThat(stepsToClip(spiral)).isLessThan(5 * spiral.size());
    double area = IntStream.range(0, 499).map(i -> 101 + i).sum() * Math.sin(0.25);
    ObjFile obj = read(Meshes.polygon(Lists.map(spiral, p -> new Vector3d(p, 0))));
    assertThat(Meshes.area(obj)).isCloseTo(area, within(1e-4 * area));
  }

  @Test
  void tanglesAreGivenUpOn() {
    List<Vector2dc> tangle = Points.flat(new Random(1).doubles(3000).toArray());
    assertThat(stepsToClip(tangle)).isLessThan(60_000);
  }

  @Test
  void wallsWithManyWindowsKeepThemAllOpen() {
    List<Vector2dc> wall = Points.flat(600, 0, 600, 3, 0, 3);
    for (int x = 0; x < 600; x += 3) {
      wall.addAll(Points.flat(x, 0, x + 1, 1, x + 1, 2, x + 2, 2, x + 2, 1, x + 1, 1, x, 0));
    }
    ObjFile obj = read(Meshes.polygon(Lists.map(wall, p -> new Vector3d(p, 0))));
    assertThat(Meshes.area(obj)).isEqualTo(600 * 3 - 200);
  }

  @Test
  void modelsFarFromTheOriginKeepTheirDetail() {
    ObjFile obj = read("v 10000000 0 -2e7\nv 10000000.004 0 -2e7\nv 10000000 .003 -2e7\nf 1 2 3");
    assertThat(obj.bounds().max).isEqualTo(new Vector3d(10000000.004, 0.003, -2e7));
    assertThat(obj.parts().get(0).mesh().vertices().bounds().max.distance(0.002, 0.0015, 0))
        .isLessThan(1e-8);
    assertThat(Meshes.area(obj)).isCloseTo(6e-6, within(1e-11));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "s off\n", "s 1\ns 0\n"})
  void cubesStaySharp(String smoothing) {
    assertFlat(read(CUBE_POSITIONS + smoothing + CUBE_FACES));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 0 0", "nan nan nan", "-1.#IND00 0 1"})
  void uselessNormalsAreMadeAnew(String normal) {
    assertFlat(
        read(CUBE_POSITIONS + "vn " + normal + "\n" + CUBE_FACES.replaceAll("\\d", "$0//1")));
  }

  @Test
  void smoothingGroupsRoundTheirEdgesHoweverTheFacesAreCut() {
    String faces = CUBE_FACES.replace("f 5 6 7 8", "f 5 6 7\nf 5 7 8");
    for (Corner corner : corners(read(CUBE_POSITIONS + "s 1\n" + faces))) {
      Vector3d outward = new Vector3d(corner.position()).sub(1, 1, 1).normalize();
      assertThat(corner.normal().distance(outward)).isLessThan(1e-6);
    }
    assertFlat(read(CUBE_POSITIONS + CUBE_FACES.replaceAll("f (\\d) (\\d)", "s $1$2\n$0")));
  }

  @Test
  void withoutGroupsCylindersAreRoundAndTheirCapsFlat() {
    for (Corner corner : corners(read(prism(7, "")))) {
      Vector3d radial = new Vector3d(corner.position().x, corner.position().y, 0);
      Vector3d expected = corner.normal().z > 0.5 ? new Vector3d(0, 0, 1) : radial;
      assertThat(corner.normal().distance(expected)).isLessThan(1e-6);
    }
    assertFlat(read(prism(6, "")));
    assertFlat(read(prism(24, "s off\n")));
  }

  @Test
  void largeModelsComeInPartsAndInManyStepsWithoutSeams() {
    int sides = 3000;
    String once = prism(sides, "");
    String text = once + once.substring(once.indexOf('f')).repeat(3);
    Task<ObjFile> task = Obj.read("a.obj", TestFiles.bytes(text));
    for (double before = 0; !task.isDone(); before = task.progress()) {
      task.step();
      assertThat(task.progress()).isBetween(before, before + 0.1);
    }
    ObjFile obj = task.result();
    assertThat(task.progress()).isEqualTo(1);
    assertThat(obj.parts()).hasSize(2);
    assertThat(obj.parts().get(0).mesh().triangles().count()).isBetween(32_000, 32_000 + sides);
    assertThat(Meshes.area(obj)).isCloseTo(4 * 3 * Math.PI, within(1e-4));
    assertThat(obj.parts().get(0).mesh().vertices().count()).isEqualTo(3 * sides);
    assertThat(corners(obj))
        .allMatch(
            c ->
                c.normal().z == 1 || c.normal().distance(c.position().x, c.position().y, 0) < 1e-5);
  }

  /** Of radius 1 and height 1, and open at the bottom. */
  private static String prism(int sides, String smoothing) {
    StringBuilder text = new StringBuilder(smoothing);
    StringBuilder faces = new StringBuilder();
    StringBuilder cap = new StringBuilder("f");
    for (int i = 0; i < sides; i++) {
      double angle = 2 * Math.PI * i / sides;
      String xy = "v " + Math.cos(angle) + " " + Math.sin(angle);
      text.append(xy + " 0\n" + xy + " 1\n");
      int low = 2 * i + 1;
      int next = (low + 2) % (2 * sides);
      faces.append("f " + low + " " + next + " " + (next + 1) + " " + (low + 1) + "\n");
      cap.append(' ').append(low + 1);
    }
    return text.append(faces).append(cap).append('\n').toString();
  }

  private static int stepsToClip(List<Vector2dc> outline) {
    int steps = 0;
    for (EarClipper task = new EarClipper(outline, Recording.OFF); !task.isDone(); task.step()) {
      steps++;
    }
    return steps;
  }

  private static void assertFlat(ObjFile obj) {
    List<Corner> corners = corners(obj);
    for (int at = 0; at < corners.size(); at++) {
      Vector3d front = Meshes.areaVector(corners, at - at % 3).normalize();
      assertThat(corners.get(at).normal().distance(front)).isLessThan(1e-6);
    }
  }

  private static void checkInSomePlane(List<Vector2dc> outline, double area, Random random) {
    Matrix4d plane = new Matrix4d().translate(random.nextDouble(1e3), 0, 0);
    plane.rotateXYZ(random.nextDouble(7), random.nextDouble(7), random.nextDouble(7));
    List<Vector3d> placed = Lists.map(outline, p -> plane.transformPosition(new Vector3d(p, 0)));
    Collections.rotate(placed, random.nextInt(placed.size()));
    // Six decimals, as exporters write.
    placed.forEach(p -> p.mul(1e6).round().div(1e6));
    ObjFile obj = read(Meshes.polygon(placed));
    List<Corner> corners = corners(obj);
    assertThat(corners).hasSize(3 * (outline.size() - 2));
    assertThat(Meshes.area(obj)).isCloseTo(area, within(1e-4));
    Vector3d front = plane.transformDirection(new Vector3d(0, 0, 1));
    for (int at = 0; at < corners.size(); at += 3) {
      assertThat(Meshes.areaVector(corners, at).dot(front)).isGreaterThan(-1e-4);
      assertThat(corners.get(at).normal().distance(front)).isLessThan(1e-4);
    }
  }
}
