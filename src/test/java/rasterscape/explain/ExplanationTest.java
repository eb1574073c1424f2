package rasterscape.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.BadInputException;
import rasterscape.base.Json;
import rasterscape.image.Image;
import rasterscape.raster.PixelTrace;
import rasterscape.raster.Rasterizer;
import rasterscape.raster.Tracer;
import rasterscape.scene.Draw;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Pipeline.Shading;
import rasterscape.scene.Pipeline.View;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.settings.RandomValues;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

class ExplanationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "preset=plain&specular=0.5", "preset=plain&grid=300&srgb=off",
            "preset=plain&shading=gouraud&grid=9&exposure=1",
            "preset=plain&shading=flat&grid=3&eye=0,13,0&target=0,5,-20&near=4",
        "preset=classic&cull=off", "grid=64&eye=50,9,50", "grid=64&filter=nearest&sky=off",
            "preset=endless&grid=16&eye=-1e6,14,1e6&target=-1000030,5,1e6"
      })
  void eachStepFollowsFromTheOneBeforeAndEndsInTheFramesColor(String query) {
    Scene scene = Scenes.of(query + "&antialias=off", 96, 54);
    Image frame = Rasterizer.render(scene, 8);
    Random random = new Random(1);
    int onTriangles = 0;
    for (int i = 0; i < 40; i++) {
      PixelTrace trace = Tracer.trace(scene, 8, random.nextInt(96), random.nextInt(54));
      assertThat(trace.rgb()).isEqualTo(frame.rgb(trace.x(), trace.y()));
      TraceCheck.recompute(json(trace));
      onTriangles += trace.triangle() == null ? 0 : 1;
    }
    assertThat(onTriangles).isGreaterThan(8);
  }

  @Test
  void theCheckNoticesAWrongNumber() {
    JsonObject trace = json(Tracer.trace(Scenes.of("preset=plain", 96, 54), 8, 48, 30));
    trace.getAsJsonObject("shading").addProperty("lambert", 0.5);
    assertThatThrownBy(() -> TraceCheck.recompute(trace)).hasMessageContaining("lambert");
  }

  @Property(tries = 60)
  void everyPixelUnderAnySwitchesCanBeExplained(@ForAll long seed) {
    Random random = new Random(seed);
    Settings settings = Scenes.settings("grid=12");
    for (Setting<?> setting : settings.schema().settings()) {
      if (!setting.type().choices().isEmpty() && !setting.name().equals("shape")) {
        settings = settings.withText(setting, RandomValues.text(setting, random));
      }
    }
    Scene scene = Scenes.of(settings.query(), 16, 9);
    Image frame = Rasterizer.render(scene, 4);
    for (int i = 0; i < 16 * 9; i += 7) {
      PixelTrace trace = Tracer.trace(scene, 4, i % 16, i / 16);
      assertThat(trace.rgb()).isEqualTo(frame.rgb(i % 16, i / 16));
      assertThat(text(trace, 0x123456)).contains("Final bytes").doesNotContain("NaN", "null", "()");
      assertThat(TraceCheck.of(json(trace).getAsJsonObject("light"), "linear")).hasSize(3);
    }
  }

  @Test
  void fragmentsAreListedInTheOrderOfDrawing() {
    Scene scene =
        Scenes.square(
            4,
            Pipeline.showing(View.COLOR),
            wall(3, 1, 0),
            wall(1, -1, 1),
            wall(2, 1, 2),
            wall(4, 1, 3));
    PixelTrace trace = Tracer.trace(scene, 8, 1, 1);
    assertThat(trace.triangle().number()).isEqualTo(2);
    assertThat(text(trace, null))
        .containsSubsequence("hidden: drawn over", "culled: faces away", "kept", "hidden: farther");
    // Window depth is far · (d − near) / (d · (far − near)).
    assertThat(trace.fragments().get(2).depth()).isCloseTo(100 * 1.9 / (2 * 99.9), within(1e-12));
  }

  @Test
  void aClippedTriangleNamesItsPlanesAndItsOutline() {
    PixelTrace.Triangle triangle =
        Tracer.trace(Scenes.square(4, Pipeline.showing(View.COLOR), wall(1, 1, 0)), 8, 1, 1)
            .triangle();
    assertThat(triangle.clippedBy()).containsExactly("left", "right", "bottom", "top");
    assertThat(triangle.outline())
        .extracting(corner -> corner.x() + " " + corner.y())
        .containsExactlyInAnyOrder("0.0 0.0", "4.0 0.0", "4.0 4.0", "0.0 4.0");
  }

  @Test
  void theBackgroundHasNoTriangle() {
    PixelTrace trace = Tracer.trace(Scenes.of("grid=8", 96, 54), 8, 0, 0);
    assertThat(json(trace).get("triangle").isJsonNull()).isTrue();
    assertThat(Explanation.of(trace, null))
        .extracting(Step::title)
        .containsExactly("Fragments", "Textures", "Light", "Output");
  }

  @Test
  void aDifferenceFromTheGpuGetsTheCauseThatFits() {
    // Its left edge runs through the centers of the middle column.
    Draw right = Scenes.draw(Scenes.triangles(0, 9, -1, 0, -9, -1, 9, 0, -1), 0);
    Function<Boolean, Scene> scene =
        antialias ->
            Scenes.square(
                3, Scenes.pipeline(View.COLOR, true, true, antialias, Shading.NONE), right);
    PixelTrace inside = Tracer.trace(scene.apply(false), 8, 2, 1);
    assertThat(text(inside, 0xffffff)).contains("exactly the same");
    assertThat(text(inside, 0xfffeff)).contains("differs by 1", "rounding");
    assertThat(text(inside, 0)).contains("differs by 255", "Nothing here accounts");
    assertThat(text(Tracer.trace(scene.apply(false), 8, 1, 1), 0))
        .contains("exactly on an edge", "such a tie");
    assertThat(text(Tracer.trace(scene.apply(true), 8, 1, 1), 0))
        .contains("kept in 2 of 4 samples", "antialiased edge");
    assertThat(
            text(
                Tracer.trace(
                    Scenes.square(3, Pipeline.showing(View.COLOR), wall(1, 1, 0), wall(1, 1, 1)),
                    8,
                    1,
                    1),
                0))
        .contains("tie in depth");
    assertThat(text(Tracer.trace(Scenes.of("grid=8", 96, 54), 8, 0, 0), 0))
        .contains("texture filtering");
  }

  @ParameterizedTest
  @CsvSource({"-1, 0", "0, -1", "96, 0", "0, 54"})
  void aPixelOutsideThePictureIsRefused(int x, int y) {
    assertThatThrownBy(() -> Tracer.trace(Scenes.of("preset=classic", 96, 54), 8, x, y))
        .isInstanceOf(BadInputException.class)
        .hasMessage(
            "Pixel "
                + x
                + ","
                + y
                + " is outside the picture, whose pixels run from 0,0 to 95,53.");
  }

  /** A triangle that fills the view at a depth, and faces the eye unless {@code side} is -1. */
  private static Draw wall(double depth, double side, int number) {
    return Scenes.draw(
        Scenes.triangles(-30 * side, -30, -depth, 30 * side, -30, -depth, 0, 30, -depth), number);
  }

  private static JsonObject json(PixelTrace trace) {
    return JsonParser.parseString(Json.write(TraceJson.of(trace))).getAsJsonObject();
  }

  private static String text(PixelTrace trace, Integer gpuRgb) {
    return ExplanationText.of(trace, Explanation.of(trace, gpuRgb)).replaceAll("\\s+", " ");
  }
}
