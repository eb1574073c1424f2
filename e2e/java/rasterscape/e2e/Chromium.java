package rasterscape.e2e;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The one browser that all tests of a run share. It draws in software, so it needs no GPU. */
public final class Chromium {
  private static final List<String> OFFLINE =
      List.of(
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--disable-quic",
          "--no-proxy-server",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");

  /**
   * A new window would load the browser's own pages, such as its address bar's, and composite on
   * the software GPU. That is nearly half of what a short test costs, and no part of the product.
   */
  private static final List<String> FRUGAL =
      List.of(
          "--disable-gpu-compositing",
          "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,"
              + "PreloadTopChromeWebUI,SpareRendererForSitePerProcess,"
              // The last such list wins, so this one repeats what Playwright switches off.
              + "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,"
              + "DialMediaRouteProvider,GlobalMediaControls,HttpsUpgrades,LensOverlay,MediaRouter,"
              + "PaintHolding,ThirdPartyStoragePartitioning,BlockOriginHeaderModificationOnRedirect,"
              + "AvoidCorsURLLoaderRestartOnRedirect,Translate,AutoDeElevate,OptimizationHints,"
              + "NetworkTimeServiceQuerying,AimEnabled");

  private static Playwright playwright;
  private static Browser browser;
  private static RuntimeException failure;

  private Chromium() {}

  /** Starts the browser on first use. If that fails, every test fails at once, for that reason. */
  static synchronized Browser shared() {
    if (browser == null && failure == null) {
      try {
        browser = launch(gpu().equals("swiftshader") ? FRUGAL : List.of());
      } catch (RuntimeException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw new IllegalStateException(failure.getMessage(), failure);
    }
    return browser;
  }

  /** Which implementation of WebGL this run uses: {@code swiftshader} or {@code mesa}. */
  static String gpu() {
    return System.getProperty("rasterscape.gpu", "swiftshader");
  }

  /** Starts a browser that shares nothing with any other, not even compiled shaders. */
  public static Browser launch() {
    return launch(List.of());
  }

  private static synchronized Browser launch(List<String> extraFlags) {
    if (playwright == null) {
      playwright =
          Playwright.create(
              new Playwright.CreateOptions().setEnv(Map.of(BrowserFinder.SKIP_DOWNLOAD, "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
    }
    BrowserType chromium = playwright.chromium();
    Path executable = BrowserFinder.onThisComputer(Path.of(chromium.executablePath())).find();

    BrowserType.LaunchOptions options = new BrowserType.LaunchOptions();
    List<String> flags = new ArrayList<>(OFFLINE);
    flags.addAll(extraFlags);
    switch (gpu()) {
      case "swiftshader" ->
          flags.addAll(List.of("--use-angle=swiftshader", "--enable-unsafe-swiftshader"));
      case "mesa" -> {
        flags.addAll(List.of("--use-angle=gl", "--ignore-gpu-blocklist", "--ozone-platform=x11"));
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.put("DISPLAY", startVirtualDisplay());
        options.setHeadless(false).setEnv(environment);
      }
      default -> throw new IllegalArgumentException("rasterscape.gpu is swiftshader or mesa");
    }
    return chromium.launch(options.setExecutablePath(executable).setArgs(flags));
  }

  /** Chromium reaches Mesa only through an X display. */
  private static String startVirtualDisplay() {
    try {
      Process xvfb =
          new ProcessBuilder("Xvfb", "-displayfd", "1", "-screen", "0", "1920x1200x24")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      Runtime.getRuntime().addShutdownHook(new Thread(xvfb::destroy));
      return ":" + Objects.requireNonNull(xvfb.inputReader().readLine(), "Xvfb did not start");
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Tests on Mesa need Xvfb. On Debian: sudo apt-get install xvfb libgl1-mesa-dri libegl1"
              + " libgles2 libgl1 libglx-mesa0",
          e);
    }
  }
}
