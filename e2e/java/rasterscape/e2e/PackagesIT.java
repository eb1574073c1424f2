package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;

/** The zip and the npm package that the build wrote, unpacked in an empty folder. */
class PackagesIT extends PageTest {
  private static final String INSTALLED = "node_modules/rasterscape/";

  @TempDir private Path folder;

  @Test
  void theZipHoldsTheSiteWhichDrawsFromDisk() throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(Files.newInputStream(Path.of("target", "rasterscape-site.zip")))) {
      for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
        if (!entry.isDirectory()) {
          Path file = folder.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(zip, file);
        }
      }
    }
    Path site = folder.resolve("rasterscape");

    assertThat(folder.toFile().list()).containsExactly("rasterscape");
    assertThat(site.toFile().list()).containsExactlyInAnyOrder(SITE.toFile().list());
    String page = site.resolve("index.html").toUri() + "?" + SMALL;
    assertDrawsAsTheSiteDoes(newTab(WINDOW).visit(page).ready());
  }

  @Test
  void thePackageHasTheSiteAndAManifestThatNamesIt() throws IOException {
    Map<String, byte[]> files = npmPackage();
    JsonObject manifest = manifest(files);

    assertThat(files)
        .containsKeys(SITE.toFile().list())
        .containsKeys("LICENSE.txt", "NOTICES.txt", "README.md")
        .containsKey(manifest.get("types").getAsString());
    assertThat(manifest.get("name").getAsString()).isEqualTo("rasterscape");
    assertThat(manifest.get("version").getAsString()).matches("\\d+\\.\\d+\\.\\d+(-\\w+)?");
    assertThat(manifest.toString()).doesNotContain("${");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<script src='%s' defer></script>", "<script type=module>import './%s'</script>"})
  void theInstalledElementDraws(String loader) throws IOException {
    Map<String, byte[]> files = npmPackage();
    files.forEach((name, content) -> serve("project/" + INSTALLED + name, content));
    String main = INSTALLED + manifest(files).get("main").getAsString();

    assertDrawsAsTheSiteDoes(project(loader.formatted(main) + element("")));
  }

  /** A worker would run all of the host's bundle. */
  @Test
  void inABundleRaysAreTracedWithoutWorkers() throws IOException {
    String script = new String(npmPackage().get("rasterscape.js"), StandardCharsets.UTF_8);
    serve("project/bundle.js", "(module => {" + script + "})({exports: {}}); document.title = 1");
    Tab tab =
        project(
            "<script src=bundle.js defer></script><raster-scape lab=ray preset=whitted ui=none"
                + " style='width: 96px; height: 54px'></raster-scape>");

    assertThat(tab.call("async e => { await e.finished; return e.stats.progress; }")).isEqualTo(1);
    assertThat(tab.page().workers()).isEmpty();
  }

  private Tab project(String markup) {
    serve("project/index.html", "<!doctype html><title>Course</title>" + markup);
    return newTab(WINDOW).visit("project/index.html").ready();
  }

  private void assertDrawsAsTheSiteDoes(Tab tab) {
    Image expected = openSmall("").capture(160, 90);

    assertThat(tab.stats().triangles()).isEqualTo(2 * 8 * 8);
    assertThat(new ImageDifference(expected, tab.capture(160, 90)).fractionWithin(0)).isOne();
  }

  private static JsonObject manifest(Map<String, byte[]> files) {
    return JsonParser.parseString(new String(files.get("package.json"), StandardCharsets.UTF_8))
        .getAsJsonObject();
  }

  /**
   * The files that npm would install. A tar file is blocks of 512 bytes, with a header for each.
   */
  private static Map<String, byte[]> npmPackage() throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    try (InputStream tar =
        new GZIPInputStream(Files.newInputStream(Path.of("target", "rasterscape-npm.tgz")))) {
      for (byte[] header; (header = tar.readNBytes(512))[0] != 0; ) {
        String name = new String(header, 0, 100, StandardCharsets.US_ASCII).trim();
        String octalSize = new String(header, 124, 12, StandardCharsets.US_ASCII).trim();
        int size = Integer.parseInt(octalSize, 8);
        assertThat(name).startsWith("package/");
        files.put(name.substring("package/".length()), tar.readNBytes(size));
        tar.skipNBytes(Math.floorMod(-size, 512));
      }
    }
    return files;
  }
}
