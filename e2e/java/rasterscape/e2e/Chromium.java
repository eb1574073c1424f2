package rasterscape.e2e;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** The one browser that all tests in a JVM share. It draws in software, so it needs no GPU. */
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
    BrowserType chromium = Driver.playwright().chromium();
    Path executable = find(Path.of(chromium.executablePath()));

    BrowserType.LaunchOptions options = new BrowserType.LaunchOptions();
    List<String> flags = new ArrayList<>(OFFLINE);
    flags.addAll(extraFlags);
    switch (gpu()) {
      case "swiftshader" ->
          flags.addAll(List.of("--use-angle=swiftshader", "--enable-unsafe-swiftshader"));
      case "mesa" -> {
        flags.addAll(List.of("--use-angle=gl", "--ignore-gpu-blocklist", "--ozone-platform=x11"));
        options.setHeadless(false).setEnv(Driver.withVirtualDisplay());
      }
      default -> throw new IllegalArgumentException("rasterscape.gpu is swiftshader or mesa");
    }
    return chromium.launch(options.setExecutablePath(executable).setArgs(flags));
  }

  /** The tests run in two JVMs, and only one at a time may install a browser. */
  private static Path find(Path download) {
    try (FileChannel turn =
        FileChannel.open(
            Path.of("target", "browser.lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      turn.lock();
      return BrowserFinder.onThisComputer(download).find();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
