package rasterscape.e2e;

import com.microsoft.playwright.Browser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import rasterscape.cli.SiteServer;

/**
 * The base of every test in a browser. Each test gets the built site on its own loopback server,
 * and fails if a page logs an error, throws, misuses WebGL or asks another host for anything.
 */
abstract class BrowserTest {
  /** The site that {@code mvn package} wrote. */
  static final Path SITE = Path.of("target", "web").toAbsolutePath();

  private final Map<String, byte[]> files = new ConcurrentHashMap<>();
  private final List<Tab> tabs = new ArrayList<>();
  private final Problems problems = new Problems();
  private SiteServer server;

  @BeforeEach
  final void serveSite() throws IOException {
    // A browser asks for this on a page that names no icon, and logs an error if it is missing.
    serve("favicon.ico", "");
    try (Stream<Path> paths = Files.walk(SITE)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        serve(SITE.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    server = new SiteServer(files, 0);
  }

  @AfterEach
  final void closeAndCheck() {
    try {
      tabs.forEach(Tab::close);
    } finally {
      server.close();
    }
    problems.check();
  }

  /** Serves a file beside {@code index.html}, or in place of one of the site's own. */
  final void serve(String name, byte[] content) {
    files.put(name, content);
  }

  final void serve(String name, String text) {
    serve(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The address of a served file. */
  final String url(String name) {
    return server.url() + name;
  }

  /** {@code index.html?SETTINGS} on a laptop, with its first frame drawn. */
  final Tab open(String settings) {
    return newTab(Device.LAPTOP).open(settings);
  }

  Browser browser() {
    return Chromium.shared();
  }

  /** An empty tab that shares nothing with any other. */
  final Tab newTab(Device device) {
    Tab tab = new Tab(browser(), device, server.url(), problems);
    tabs.add(tab);
    return tab;
  }

  /** Says that this test causes problems with {@code text} in them, and fails if there is none. */
  final void expectProblem(String text) {
    problems.expect(text);
  }
}
