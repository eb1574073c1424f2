package rasterscape.e2e;

import com.microsoft.playwright.Playwright;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What starting any browser takes. */
final class Driver {
  private static Playwright playwright;

  private Driver() {}

  static synchronized Playwright playwright() {
    if (playwright == null) {
      playwright =
          Playwright.create(
              new Playwright.CreateOptions().setEnv(Map.of(BrowserFinder.SKIP_DOWNLOAD, "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
    }
    return playwright;
  }

  /** The environment, with a new X display: browsers reach Mesa only through one. */
  static Map<String, String> withVirtualDisplay() {
    try {
      Process xvfb =
          new ProcessBuilder("Xvfb", "-displayfd", "1", "-screen", "0", "1920x1200x24")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      Runtime.getRuntime().addShutdownHook(new Thread(xvfb::destroy));
      String display = Objects.requireNonNull(xvfb.inputReader().readLine(), "Xvfb did not start");
      Map<String, String> environment = new HashMap<>(System.getenv());
      environment.put("DISPLAY", ":" + display);
      return environment;
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Tests on Mesa need Xvfb. On Debian: sudo apt-get install xvfb libgl1-mesa-dri libegl1"
              + " libgles2 libgl1 libglx-mesa0",
          e);
    }
  }
}
