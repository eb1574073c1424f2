package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import rasterscape.base.Json;
import rasterscape.base.Lists;
import rasterscape.explain.TraceCheck;
import rasterscape.explain.TraceJson;
import rasterscape.image.ImageDifference;
import rasterscape.raster.PixelTrace;
import rasterscape.raster.Tracer;

/** The element's traces against the software frame, the GPU's frame and the JVM's traces. */
class TraceIT extends BrowserTest {
  private static final int PIXELS_A_CAMERA = 25;
  private static final String EXPLAIN =
      """
      async (e, [width, height, ...pixels]) => {
        const traces = [];
        for (const [x, y] of pixels) traces.push(await e.explain(x, y, {width, height}));
        return JSON.stringify(traces);
      }
      """;

  private int traced;
  private int closeToTheGpu;

  @Test
  void fiveHundredRandomPixelsAddUpAndMatchBothRenderers() {
    Tab tab =
        newTab(Device.sized(320, 180)).open("antialias=off&resolution=full&ui=none&preset=plain");
    Random random = new Random(4);
    for (String preset : List.of("plain", "classic", "landscape", "endless")) {
      tab.set("preset", preset);
      for (int camera = 0; camera < 5; camera++) {
        checkPixels(tab.set(RandomCameras.over(tab, random, camera == 4)), random);
      }
    }
    System.out.printf("%d of %d traced pixels are close to the GPU's%n", closeToTheGpu, traced);
    assertThat(traced).isEqualTo(500);
    assertThat(closeToTheGpu).isGreaterThanOrEqualTo(495);
  }

  private void checkPixels(Tab tab, Random random) {
    Agreement frames = Agreement.of(tab);
    List<Object> arguments = new ArrayList<>(List.of(Agreement.WIDTH, Agreement.HEIGHT));
    for (int i = 0; i < PIXELS_A_CAMERA; i++) {
      arguments.add(List.of(random.nextInt(Agreement.WIDTH), random.nextInt(Agreement.HEIGHT)));
    }
    ImageDifference difference = new ImageDifference(frames.gpu(), frames.software());
    for (JsonElement element :
        JsonParser.parseString((String) tab.call(EXPLAIN, arguments)).getAsJsonArray()) {
      JsonObject trace = element.getAsJsonObject();
      int x = (int) TraceCheck.of(trace, "pixel")[0];
      int y = (int) TraceCheck.of(trace, "pixel")[1];
      assertThat(Arrays.stream(TraceCheck.of(trace, "rgb")).boxed())
          .isEqualTo(Lists.ofRgb(frames.software().rgb(x, y)));
      TraceCheck.recompute(trace);
      PixelTrace onJvm = Tracer.trace(frames.scene(), trace.get("subpixelBits").getAsInt(), x, y);
      assertSame(trace, JsonParser.parseString(Json.write(TraceJson.of(onJvm))), "trace");
      traced++;
      closeToTheGpu += difference.at(x, y) <= frames.tolerance() ? 1 : 0;
    }
  }

  /** The same but for the last digits, in which engines' sines and logarithms may differ. */
  private static void assertSame(JsonElement page, JsonElement jvm, String path) {
    if (jvm.isJsonObject()) {
      assertThat(page.getAsJsonObject().keySet())
          .as(path)
          .isEqualTo(jvm.getAsJsonObject().keySet());
      jvm.getAsJsonObject()
          .asMap()
          .forEach(
              (key, value) -> assertSame(page.getAsJsonObject().get(key), value, path + "." + key));
    } else if (jvm.isJsonArray()) {
      assertThat(page.getAsJsonArray()).as(path).hasSameSizeAs(jvm.getAsJsonArray());
      for (int i = 0; i < jvm.getAsJsonArray().size(); i++) {
        assertSame(page.getAsJsonArray().get(i), jvm.getAsJsonArray().get(i), path + "." + i);
      }
    } else if (jvm.isJsonPrimitive() && jvm.getAsJsonPrimitive().isNumber()) {
      assertThat(page.getAsDouble())
          .as(path)
          .isCloseTo(jvm.getAsDouble(), within(1e-9 * (1 + Math.abs(jvm.getAsDouble()))));
    } else {
      assertThat(page).as(path).isEqualTo(jvm);
    }
  }
}
