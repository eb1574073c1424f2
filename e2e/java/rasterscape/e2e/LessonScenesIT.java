package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import rasterscape.base.Lists;
import rasterscape.explain.TraceCheck;
import rasterscape.image.Image;
import rasterscape.lab.Figure;
import rasterscape.lab.course.Presets;
import rasterscape.scene.Scenes;
import rasterscape.settings.Query;

/** Every lesson that is a scene: the GPU against the rasterizer, and a pixel explained. */
class LessonScenesIT extends BrowserTest {
  private static final int PICTURE_X = Agreement.WIDTH / 4;
  private static final int PICTURE_Y = Agreement.HEIGHT / 2;
  private static final String EXPLAIN =
      "async (e, [x, y, width, height]) => JSON.stringify(await e.explain(x, y, {width, height}))";

  @TestFactory
  Stream<DynamicTest> agreesWithTheRasterizerAndExplainsAPixel() {
    Tab tab = newTab(Device.sized(160, 90)).open("lab=raster&antialias=off&ui=none");
    return DynamicTest.stream(
        Presets.withFigure(Figure::overScene).stream(),
        query -> query,
        query -> {
          Map<String, String> start = new LinkedHashMap<>(Query.parse(query));
          if (Scenes.settings(query).schema().has("samples")) {
            start.put("samples", "4");
          }
          Agreement colors = Agreement.of(tab.set(start));
          if (colors.scene().paneAt(PICTURE_X, PICTURE_Y).scene().environment().sky().picture()
              != null) {
            // A picture of light has no triangles to compare.
            colors.check();
            assertThat(
                    explain(tab, colors, PICTURE_X, PICTURE_Y)
                        .getAsJsonObject("shading")
                        .has("picture"))
                .isTrue();
            return;
          }
          Agreement triangles = Agreement.of(tab.set("view", "triangles"));
          colors.check();
          triangles.check();
          explain(tab.set("view", "color"), colors, triangles.software());
        });
  }

  private static void explain(Tab tab, Agreement colors, Image triangles) {
    int width = triangles.width();
    int height = triangles.height();
    int[] covered =
        IntStream.range(0, width * height).filter(i -> Agreement.rgb(triangles, i) != 0).toArray();
    int pixel = covered[new Random(1).nextInt(covered.length)];
    int x = pixel % width;
    int y = pixel / width;
    JsonObject trace = explain(tab, colors, x, y);

    assertThat(trace.get("triangle").isJsonObject() || !trace.get("rays").isJsonNull())
        .as("a triangle or rays at %d,%d", x, y)
        .isTrue();
  }

  private static JsonObject explain(Tab tab, Agreement colors, int x, int y) {
    String json =
        (String) tab.call(EXPLAIN, List.of(x, y, colors.scene().width(), colors.scene().height()));
    JsonObject trace = JsonParser.parseString(json).getAsJsonObject();
    assertThat(Arrays.stream(TraceCheck.of(trace, "rgb")).boxed())
        .isEqualTo(Lists.ofRgb(colors.software().rgb(x, y)));
    TraceCheck.recompute(trace);
    return trace;
  }
}
