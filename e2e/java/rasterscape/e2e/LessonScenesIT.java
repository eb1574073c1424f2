package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.List;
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
import rasterscape.settings.Query;

/** Every lesson that is a scene: the GPU against the rasterizer, and a pixel explained. */
class LessonScenesIT extends BrowserTest {
  private static final String EXPLAIN =
      "async (e, [x, y, width, height]) => JSON.stringify(await e.explain(x, y, {width, height}))";

  @TestFactory
  Stream<DynamicTest> agreesWithTheRasterizerAndExplainsAPixel() {
    Tab tab = newTab(Device.sized(160, 90)).open("lab=raster&antialias=off&ui=none");
    return DynamicTest.stream(
        Presets.withFigure(Figure::overScene).stream(),
        query -> query,
        query -> {
          Agreement colors = Agreement.of(tab.set(Query.parse(query)));
          Agreement triangles = Agreement.of(tab.set("view", "triangles"));
          colors.check();
          triangles.check();
          explain(tab.set("view", "color"), colors, triangles.software());
        });
  }

  private static void explain(Tab tab, Agreement colors, Image triangles) {
    int[] covered =
        IntStream.range(0, Agreement.WIDTH * Agreement.HEIGHT)
            .filter(i -> triangles.rgb(i % Agreement.WIDTH, i / Agreement.WIDTH) != 0)
            .toArray();
    int pixel = covered[new Random(1).nextInt(covered.length)];
    int x = pixel % Agreement.WIDTH;
    int y = pixel / Agreement.WIDTH;
    String json = (String) tab.call(EXPLAIN, List.of(x, y, Agreement.WIDTH, Agreement.HEIGHT));
    JsonObject trace = JsonParser.parseString(json).getAsJsonObject();

    assertThat(trace.get("triangle").isJsonObject()).as("a triangle at %d,%d", x, y).isTrue();
    assertThat(Arrays.stream(TraceCheck.of(trace, "rgb")).boxed())
        .isEqualTo(Lists.ofRgb(colors.software().rgb(x, y)));
    TraceCheck.recompute(trace);
  }
}
