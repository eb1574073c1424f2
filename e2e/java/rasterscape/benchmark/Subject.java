package rasterscape.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import rasterscape.cli.ImageFiles;
import rasterscape.image.Image;

/** A page under measurement, which has finished its first frame. It speaks to probe.js. */
final class Subject implements AutoCloseable {
  private static final Gson GSON = new Gson();

  private final Page page;
  private final List<String> errors = new ArrayList<>();
  private final double firstFrameMillis;

  /** A pixel of each timed frame, as 0xRRGGBB. */
  private final List<Integer> pixels = new ArrayList<>();

  private CDPSession devTools;

  Subject(Page page, String url) {
    this.page = page;
    page.onPageError(errors::add);
    page.navigate(url);
    firstFrameMillis =
        number(
            "Promise.race([probe.firstFrame, new Promise((_, reject) =>"
                + " setTimeout(reject, 60000, new Error('No first frame')))])");
    run("probe.settle()");
  }

  Page page() {
    return page;
  }

  /** From the start of navigation. */
  double firstFrameMillis() {
    return firstFrameMillis;
  }

  /** The mean time of the frames along a leg, of which the first is drawn but not timed. */
  double frameMillis(List<Route.Stop> leg) {
    Map<?, ?> result = (Map<?, ?>) call("probe.time", leg);
    ((List<?>) result.get("pixels")).forEach(pixel -> pixels.add(((Number) pixel).intValue()));
    return ((Number) result.get("millis")).doubleValue();
  }

  List<Integer> timedPixels() {
    return pixels;
  }

  /** What the canvas shows at a stop. The file stays in the output folder, to be looked at. */
  Image picture(Route.Stop stop, String name) throws IOException {
    byte[] png = Base64.getDecoder().decode((String) call("probe.picture", stop));
    Image image = ImageFiles.read(Files.write(Bench.OUTPUT.resolve(name + ".png"), png));
    assertThat(List.of(image.width(), image.height())).containsExactly(Bench.WIDTH, Bench.HEIGHT);
    return image;
  }

  /** Calls a function of the page with an argument that is sent as JSON. */
  Object call(String function, Object argument) {
    return checked(
        page.evaluate("json => (" + function + ")(JSON.parse(json))", GSON.toJson(argument)));
  }

  Object run(String expression) {
    return checked(page.evaluate(expression));
  }

  double number(String expression) {
    return ((Number) run(expression)).doubleValue();
  }

  /** Sends a command of the DevTools protocol. */
  JsonObject send(String command, Map<String, ?> parameters) {
    if (devTools == null) {
      devTools = page.context().newCDPSession(page);
    }
    return devTools.send(command, GSON.toJsonTree(parameters).getAsJsonObject());
  }

  @Override
  public void close() {
    page.context().close();
  }

  private Object checked(Object result) {
    assertThat(errors).as("errors in %s", page.url()).isEmpty();
    return result;
  }
}
