package rasterscape.lab.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.diagram.Layer;
import rasterscape.image.Image;
import rasterscape.lab.lesson.Shown;
import rasterscape.raster.Rasterizer;
import rasterscape.scene.Draw;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.settings.VectorType;

class VisibilityLessonsTest {
  private static final String CLIP = "lab=raster&preset=clip&";
  private static final String BACK_FACE = "lab=raster&preset=back-face&antialias=off&";
  private static final String Z_BUFFER = "lab=raster&preset=z-buffer&";

  @Test
  void theNearPlaneCutsHalfwayFromFourAheadToTwoBehind() {
    Shown shown = Shown.of(CLIP + "step=1");
    assertThat(shown.markedLine()).startsWith("add");
    assertThat(shown.text("t")).isEqualTo("0.5");
    assertThat(shown.numbers("")).containsExactly(new double[] {0.5, 0.5, 0}, within(1e-12));
    assertThat(shown.drag("Vertex A", 40, 0).text("t")).isNotEqualTo("0.5");
    assertThat(Shown.of(CLIP + "step=0").markedLine()).isEqualTo("else drop P");
  }

  @Test
  void withoutClippingAVertexBelowAndBehindLandsAbove() {
    // A / w is (-0.4, 0.9), and B and C are no higher than 0.1.
    assertThat(isCoveredAt("near-clip=off", -0.35, 0.7)).isTrue();
    assertThat(isCoveredAt("near-clip=on", -0.35, 0.7)).isFalse();
    assertThat(isCoveredAt("near-clip=off", 0, -0.7)).isFalse();
    assertThat(isCoveredAt("near-clip=on", 0, -0.7)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "clip&vertex-a=1,-1,0 | The near plane cuts it off",
        "clip&vertex-a=1,-1,0&near-clip=off | w = 0",
        "clip&vertex-a=0,0,-2&vertex-b=1,0,-3&vertex-c=2,0,-4 | no area",
        "clip&vertex-b=1,0,3&vertex-c=0,1,3 | Nothing is left",
        "back-face&solid=convex&viewer=0,0,0.5 | inside",
        "back-face&viewer=3,0.5,1 | plane of face 1"
      })
  void degenerateInputGetsASentence(String query, String words) {
    assertThat(Shown.of("lab=raster&preset=" + query).hints())
        .anyMatch(hint -> hint.contains(words));
  }

  @Property(tries = 40)
  void culledFacesAreUnseenOnClosedSolids(@ForAll long seed, @ForAll boolean convex) {
    String query = (convex ? "solid=convex" : "solid=concave") + viewer(seed) + "&depth-test=on";
    Image all = picture(query + "&cull=off&view=triangles");
    assertThat(all.rgba()).isEqualTo(picture(query + "&cull=on&view=triangles").rgba());
    assertThat(all.rgb(32, 32)).isNotZero();
  }

  @Property(tries = 40)
  void theRasterizerCullsTheFacesThatTheSignNames(@ForAll long seed) {
    Scene scene = pane(BACK_FACE + "view=triangles" + viewer(seed));
    double[] table = Shown.of(BACK_FACE + viewer(seed)).numbers("");
    for (int face = 0; face < 9; face++) {
      double turned = table[9 + face];
      // A face that is seen almost edge on may miss every pixel center.
      if (turned > 0 || turned < -1) {
        Image alone = Rasterizer.render(resized(scene, List.of(scene.draws().get(face))), 8);
        boolean drawn = IntStream.range(0, 64 * 64).anyMatch(i -> alone.rgb(i % 64, i / 64) != 0);
        assertThat(drawn).isEqualTo(turned < 0);
      }
    }
  }

  @Property(tries = 40)
  void cullingAloneServesAConvexSolid(@ForAll long seed) {
    String query = "solid=convex" + viewer(seed);
    assertThat(picture(query).rgba()).isEqualTo(picture(query + "&depth-test=on").rgba());
  }

  @Test
  void cullingAloneFailsOnTheConcaveSolid() {
    assertThat(picture("").rgba()).isNotEqualTo(picture("depth-test=on").rgba());
  }

  @Test
  void theNormalsZKeepsBackFacesAndDropsFrontFaces() {
    // The eye is below the tops, 4 and 8, but looks down.
    assertThat(Shown.of(BACK_FACE + "face-test=normal-z").text("Misjudged")).isEqualTo("4, 8");
    // The eye is in front of face 1, but looks a little away from it. That leaves a hole.
    String hole = "solid=convex&viewer=5,0,2&aim=0,0,2.1&depth-test=on";
    assertThat(Shown.of(BACK_FACE + hole + "&face-test=normal-z").text("Misjudged"))
        .isEqualTo("1, 2");
    assertThat(picture(hole + "&face-test=normal-z").rgba()).isNotEqualTo(picture(hole).rgba());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "red,green,blue",
        "red,blue,green",
        "green,red,blue",
        "green,blue,red",
        "blue,red,green",
        "blue,green,red"
      })
  void orderDoesNotMatterToTheBufferAndNoOrderServesThePainter(String order) {
    for (String arrangement : List.of("cycle", "crossing")) {
      String query = Z_BUFFER + "step=9999&arrangement=" + arrangement;
      Shown shown = Shown.of(query + "&order=" + order);
      assertThat(shown.hints()).isEmpty();
      assertThat(cells(shown)).hasSizeGreaterThan(150).isEqualTo(cells(Shown.of(query)));
      for (String hiding : List.of("painter", "sorted-painter")) {
        assertThat(
                Shown.of(query + "&order=" + order + "&hiding=" + hiding)
                    .text("Wrong in the end (×)"))
            .isNotEqualTo("0 pixels");
      }
    }
  }

  @Test
  void aPixelIsFoundTestedAndWritten() {
    assertThat(
            IntStream.range(2, 6)
                .mapToObj(step -> Shown.of(Z_BUFFER + "step=" + step).markedLine()))
        .containsExactly(
            "first in a row: z = ax + by + c",
            "if z < depth[x, y]",
            "write z and the color",
            "each next pixel: z += a");
    // Red falls from 0.8 to 0.2 over 16 pixels, and the first center is at x = 0.5.
    assertThat(Shown.of(Z_BUFFER + "step=2").text("z")).isEqualTo("0.781");
  }

  private static List<Layer.Shape> cells(Shown shown) {
    return shown.figure().diagram().layers().stream()
        .flatMap(layer -> layer.shapes().stream())
        .filter(shape -> shape.pen().line() == null)
        .toList();
  }

  private static boolean isCoveredAt(String query, double ndcX, double ndcY) {
    Scene screen = pane(CLIP + "view=triangles&" + query);
    return Rasterizer.render(resized(screen, screen.draws()), 8)
            .rgb((int) (32 + 32 * ndcX), (int) (32 - 32 * ndcY))
        != 0;
  }

  private static String viewer(long seed) {
    Random random = new Random(seed);
    Vector3d eye =
        new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    return "&aim=0,-0.7,0&viewer=" + new VectorType().print(eye.normalize(5));
  }

  /** What the viewer sees. */
  private static Image picture(String query) {
    Scene scene = pane(BACK_FACE + query);
    return Rasterizer.render(resized(scene, scene.draws()), 8);
  }

  private static Scene pane(String query) {
    return Scenes.of(query, 900, 500).panes().get(1).scene();
  }

  private static Scene resized(Scene scene, List<Draw> draws) {
    return new Scene(64, 64, scene.camera(), draws, scene.environment(), scene.pipeline());
  }
}
