package rasterscape.benchmark;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import rasterscape.cli.SiteServer;
import rasterscape.e2e.Chromium;

/** The built site on a loopback server, and a browser to open pages in. */
final class Bench implements AutoCloseable {
  static final int WIDTH = 960;
  static final int HEIGHT = 540;
  static final Path SITE = Path.of("target", "web");
  static final Path SCRIPTS = Path.of("e2e", "benchmark");

  /** Has the bundled rivals, and gets the results. */
  static final Path OUTPUT = Path.of("target", "benchmark");

  private final Map<String, byte[]> files = new ConcurrentHashMap<>();
  private final SiteServer server = new SiteServer(files, 0);
  private Browser browser;

  Bench() throws IOException {
    for (Path folder : List.of(SITE, OUTPUT)) {
      try (Stream<Path> paths = Files.list(folder)) {
        for (Path file : paths.filter(Files::isRegularFile).toList()) {
          serve(file.getFileName().toString(), Files.readAllBytes(file));
        }
      }
    }
  }

  /** Our page, with nothing but the picture, and every pixel of it. */
  static String ours(String settings) {
    return "index.html?ui=none&resolution=full&" + settings;
  }

  /** The settings of the scene that the rivals draw too. */
  static String plain(int grid) {
    return "preset=plain&antialias=off&grid=" + grid;
  }

  void serve(String name, byte[] content) {
    files.put(name, content);
  }

  /** Opens a page in a context of its own, after probe.js and any other scripts named. */
  Subject open(String address, String... scripts) {
    BrowserContext context = newContext();
    Stream.concat(Stream.of("probe.js"), Stream.of(scripts))
        .forEach(script -> context.addInitScript(SCRIPTS.resolve(script)));
    return new Subject(context.newPage(), server.url() + address);
  }

  /** Opens a page that draws nothing, and so has no use for the probe. */
  Page openBare(String address) {
    Page page = newContext().newPage();
    page.onPageError(System.err::println);
    page.navigate(server.url() + address, new Page.NavigateOptions().setTimeout(120_000));
    return page;
  }

  private BrowserContext newContext() {
    if (browser == null) {
      browser = Chromium.launch();
    }
    return browser.newContext(new Browser.NewContextOptions().setViewportSize(WIDTH, HEIGHT));
  }

  /** Ends the browser, and with it every cache. The next page starts another. */
  void closeBrowser() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  @Override
  public void close() {
    try (server) {
      closeBrowser();
    }
  }
}
