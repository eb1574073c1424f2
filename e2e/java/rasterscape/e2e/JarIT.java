package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The built jar, as a user runs it: copied elsewhere, with nothing beside it. */
@Timeout(300)
class JarIT {
  @TempDir private Path folder;

  @BeforeEach
  void copyJar() throws IOException {
    Files.copy(Path.of("target", "rasterscape.jar"), folder.resolve("rasterscape.jar"));
  }

  @Test
  void exportsTheBuiltSite() throws Exception {
    assertThat(run("export", "my site")).isZero();

    Path site = folder.resolve("my site");
    assertThat(site.toFile().list())
        .contains("rasterscape.js", "LICENSE.txt", "NOTICES.txt")
        .containsExactlyInAnyOrder(BrowserTest.SITE.toFile().list());
    assertThat(site.resolve("index.html"))
        .hasSameBinaryContentAs(BrowserTest.SITE.resolve("index.html"));
  }

  @Test
  void servesTheBuiltScript() throws IOException, InterruptedException {
    Process server = start("serve", "--port", "0");
    try {
      String url = server.inputReader().readLine().replaceAll(".*(http\\S+).*", "$1");
      try (InputStream script = URI.create(url + "rasterscape.js").toURL().openStream()) {
        assertThat(BrowserTest.SITE.resolve("rasterscape.js"))
            .hasBinaryContent(script.readAllBytes());
      }
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  @Test
  void rendersAndComparesWithThePublishedExitStatuses() throws Exception {
    assertThat(run("render", "-o", "a.png", "--size", "96x54")).isZero();
    assertThat(run("render", "preset=classic", "-o", "b.png", "--size", "96x54")).isZero();

    assertThat(run("compare", "a.png", "a.png")).isZero();
    assertThat(run("compare", "a.png", "b.png")).isEqualTo(1);
    assertThat(errors()).isEmptyFile();
    assertThat(run("compare", "a.png", "c.png")).isEqualTo(2);
    assertThat(errors()).hasContent("rasterscape: Cannot read c.png: there is no such file.");
  }

  private int run(String... args) throws IOException, InterruptedException {
    return start(args).waitFor();
  }

  private Process start(String... args) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder = new ProcessBuilder(java, "-jar", "rasterscape.jar");
    builder.command().addAll(List.of(args));
    // The JVM announces these on standard error.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    return builder.directory(folder.toFile()).redirectError(errors().toFile()).start();
  }

  private Path errors() {
    return folder.resolve("errors.txt");
  }
}
