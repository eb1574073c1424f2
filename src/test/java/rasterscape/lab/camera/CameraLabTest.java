package rasterscape.lab.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.diagram.Label;
import rasterscape.image.Image;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.lesson.Shown;
import rasterscape.raster.PixelTrace;
import rasterscape.raster.Rasterizer;
import rasterscape.raster.Tracer;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;

class CameraLabTest {
  private static final String LAB = "lab=camera&preset=";

  private static Shown shown(String query) {
    return Shown.of(LAB + query);
  }

  /** The last pane, which is what the camera under study sees. */
  private static Scene picture(String query) {
    List<Pane> panes = Scenes.of(LAB + query, 900, 500).panes();
    return panes.get(panes.size() - 1).scene();
  }

  @Test
  void theCameraSeesTheSameWhicheverMoves() {
    Image camera = Rasterizer.render(picture("look-at&step=2.5"), 8);
    Image world = Rasterizer.render(picture("look-at&step=2.5&moving=world"), 8);
    assertThat(world.rgba()).isEqualTo(camera.rgba());
    assertThat(shown("look-at").numbers("So far"))
        .containsExactly(shown("look-at").numbers("Rows u, v, w"), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"world", "camera"})
  void theLightKeepsItsDirectionInTheFrameThatItIsFixedTo(String frame) {
    List<Vector3d> lights = new ArrayList<>();
    for (String eye : List.of("4,2,3", "-6,5,-9")) {
      Scene scene = picture("look-at&light-frame=" + frame + "&eye=" + eye);
      Vector3d light = new Vector3d(scene.environment().lights().toSun());
      lights.add(
          frame.equals("world") ? light : light.mulDirection(scene.camera().viewFromWorld()));
    }
    assertThat(lights.get(0).distance(lights.get(1))).isLessThan(1e-9);
  }

  @Test
  void anOffAxisFrustumIsThatOfItsFourSides() {
    Shown shown = shown("frustum&fov=90&aspect=2&near=1&far=9&shift-x=0.25");
    assertThat(shown.text("Left, right")).isEqualTo("(−1, 3)");
    double[] rows = new Matrix4d().frustum(-1, 3, -1, 1, 1, 9).transpose().get(new double[16]);
    assertThat(shown.numbers("P")).containsExactly(rows, within(1e-9));
    assertThat(shown.numbers("NDC")).containsExactly(new double[] {1, 1, -1}, within(1e-9));
  }

  @Test
  void theKnobsOfTheFrustumSlide() {
    Shown shown = shown("frustum");
    assertThat(shown.drag("Near plane", 0, 0).settings().get(CameraSettings.NEAR)).isEqualTo(3.5);
    assertThat(shown.drag("Near plane", 30, 0).settings().get(CameraSettings.NEAR))
        .isGreaterThan(4);
    assertThat(shown.drag("Far plane", -30, 0).settings().get(CameraSettings.FAR)).isLessThan(11.5);
    assertThat(shown.drag("Field of view", 0, -30).settings().get(CameraSettings.FOV))
        .isGreaterThan(38);
  }

  /** The peak (0, 1.2, 1) is turned by -30° about y and moved by (1.2, 0, -2). */
  @Test
  void aVertexHasItsWorkedValuesAtEveryStage() {
    Shown shown = shown("spaces&vertex=3&eye=0,0,4&target=0,0,0&fov=90&near=1&far=9");
    double z = Math.sqrt(3) / 2 - 2;
    double w = 4 - z;
    double clipZ = 1.25 * w - 2.25;
    Map<String, double[]> expected =
        Map.of(
            "OCS", new double[] {0, 1.2, 1, 1},
            "WCS", new double[] {0.7, 1.2, z, 1},
            "VCS", new double[] {0.7, 1.2, -w, 1},
            "CCS", new double[] {0.525, 1.2, clipZ, w},
            "NDCS", new double[] {0.525 / w, 1.2 / w, clipZ / w});
    expected.forEach(
        (space, values) -> assertThat(shown.numbers(space)).containsExactly(values, within(1e-9)));
    assertThat(shown.numbers("DCS"))
        .containsExactly(
            new double[] {320 + 168 / w, 240 + 288 / w, (1 + clipZ / w) / 2}, within(1 / 512.0));
  }

  @Test
  void aVertexLandsWhereTheRasterizerPutsIt() {
    Scene small = picture("spaces");
    Scene scene =
        new Scene(640, 480, small.camera(), small.draws(), small.environment(), small.pipeline());
    double[] window = shown("spaces&vertex=3").numbers("DCS");
    PixelTrace trace = Tracer.trace(scene, 8, (int) window[0], 480 - (int) window[1] + 12);
    assertThat(Objects.requireNonNull(trace.triangle()).vertices())
        .anySatisfy(
            vertex -> assertThat(vertex.window().distance(new Vector3d(window))).isLessThan(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void theMorphDoesNotJump(int step) {
    Vector2d before = shown("spaces&step=" + (step - 0.001)).handle("Vertex 3").box().at(0, 0);
    Vector2d after = shown("spaces&step=" + (step + 0.001)).handle("Vertex 3").box().at(0, 0);
    assertThat(before.distance(after)).isLessThan(2);
  }

  @Test
  void clicksPickAVertexAndAView() {
    assertThat(shown("spaces").drag("Vertex 1", 0, 0).numbers("OCS")).containsExactly(1, -1, 1, 1);
    assertThat(shown("parallel").drag("cabinet", 0, 0).text("Scale of z")).isEqualTo("0.5");
  }

  @Test
  void cabinetDrawsDepthAtItsAngle() {
    assertThat(shown("parallel&projection=cabinet&oblique-angle=30").numbers("Paper from world"))
        .containsExactly(new double[] {1, 0, -Math.sqrt(3) / 4, 0, 1, -0.25}, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"One-point", "Two-point", "Three-point"})
  void eachButtonGivesItsKindOfPerspective(String kind) {
    assertThat(shown("vanishing-points").drag(kind, 0, 0).figure().diagram().labels())
        .extracting(Label::text)
        .contains(kind + " perspective");
  }

  @Test
  void postersFightUntilNearMovesOut() {
    double whole = posterPixels("&depth-bits=24");
    assertThat(posterPixels("") / whole).isLessThan(0.75);
    assertThat(posterPixels("&far=1000000") / posterPixels("")).isCloseTo(1, within(0.05));
    assertThat(posterPixels("&near=4")).isEqualTo(whole);
  }

  private static double posterPixels(String query) {
    Image image = Rasterizer.render(picture("depth-precision" + query), 8);
    return IntStream.range(0, image.width() * image.height())
        .filter(i -> image.rgb(i % image.width(), i / image.width()) == 0xffc15e)
        .count();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          look-at&eye=1,1,1&target=1,1,1 | The eye is on the target
          look-at&up=0,0,0 | Up is zero
          frustum&near=9&far=2 | Far is not beyond near
          spaces&eye=0,0,-4&target=0,0,-9 | w ≤ 0
          spaces&far=5 | outside the view volume
          vanishing-points&eye=0,0,0.5 | inside the block
          depth-precision&near=70 | Far is not beyond near
          """)
  void degenerateInputIsExplained(String query, String words) {
    assertThat(shown(query).hints()).anyMatch(hint -> hint.contains(words));
  }
}
