package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import rasterscape.cli.Run;

/** Real files that other people made, against the facts that an independent reader found. */
class SamplesIT extends ReaderTest {
  private static final Path FOLDER = Path.of(System.getProperty("rasterscape.samples", ""));

  /** The file, kind and facts of every heightmap and texture in {@code expected.tsv}. */
  static Stream<Arguments> samples() throws IOException {
    return rowsOf("heightmap", "texture");
  }

  static Stream<Arguments> meshes() throws IOException {
    return rowsOf("mesh");
  }

  static Stream<Arguments> spectra() throws IOException {
    return rowsOf("spectrum");
  }

  static Stream<Arguments> lights() throws IOException {
    return rowsOf("hdr");
  }

  private static Stream<Arguments> rowsOf(String... kinds) throws IOException {
    return Files.readAllLines(FOLDER.resolve("expected.tsv")).stream()
        .map(line -> line.split("\t"))
        .filter(row -> row.length == 3 && Set.of(kinds).contains(row[1]))
        .map(row -> Arguments.of((Object[]) row));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("samples")
  void theJarFindsEveryFact(String file, String kind, String facts) throws Exception {
    assertFacts(info(FOLDER.resolve(file)), file, kind, facts);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("meshes")
  void infoFindsEveryFactOfMeshes(String file, String kind, String facts) {
    Run run = Run.of("info", "--json", FOLDER.resolve(file));
    assertThat(run.err()).isEmpty();
    JsonObject found = JsonParser.parseString(run.out()).getAsJsonObject();
    // Two facts only tell what makes a sample hard, and the area has a tolerance of its own.
    String exact = facts.replaceAll(" (wrong_fan_area|nonplanar_faces|area\\w*)=\\S+", "");
    assertFacts(found, file, kind, exact);
    double area = Double.parseDouble(facts.replaceAll(".* area\\w*=(\\S+).*", "$1"));
    // Corners are floats. For bent faces, the figure is a lower bound: their shadows' area.
    double above = facts.contains("area_approx") ? 0.02 : 1e-6;
    assertThat(found.get("area").getAsDouble() / area).isBetween(1 - 1e-6, 1 + above);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("spectra")
  void infoFindsEveryFactOfSpectra(String file, String kind, String facts) {
    Run run = Run.of("info", "--json", "--as", kind, FOLDER.resolve(file));
    assertThat(run.err()).isEmpty();
    // One fact is about a second, coarser table in the same file.
    assertFacts(
        JsonParser.parseString(run.out()).getAsJsonObject(),
        file,
        kind,
        facts.replaceAll(" samples_in_5nm_table=.*", ""));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("lights")
  void infoFindsEveryFactOfHighRangePictures(String file, String kind, String facts) {
    Run run = Run.of("info", "--json", FOLDER.resolve(file));
    assertThat(run.err()).isEmpty();
    assertFacts(JsonParser.parseString(run.out()).getAsJsonObject(), file, kind, facts);
  }

  private static void assertFacts(JsonObject found, String file, String kind, String facts) {
    assertThat(found.get("kind").getAsString()).isEqualTo(kind);
    boolean isJpeg = file.endsWith(".jpg");
    for (String fact : facts.split(" ")) {
      String key = fact.substring(0, fact.indexOf('='));
      String[] expected = fact.substring(key.length() + 1).split(",");
      assertThat(found.keySet()).contains(key);
      JsonElement value = found.get(key);
      List<JsonElement> parts =
          value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value);
      assertThat(parts).as(key).hasSameSizeAs(expected);
      // JPEG decoders differ: by about 1 in the means, and by more in the extremes.
      boolean isComparable = !isJpeg || !Set.of("min", "max").contains(key);
      for (int i = 0; isComparable && i < expected.length; i++) {
        assertFact(key, parts.get(i), expected[i], isJpeg && key.equals("mean_rgba") ? 1 : 0);
      }
    }
  }

  /** The page has no textures of the user's yet, so color PNGs go in as heightmaps too. */
  @Test
  void theBrowserReadsAndDrawsThemAsTheJvmDoes() throws IOException {
    List<String> files =
        samples()
            .map(row -> (String) row.get()[0])
            .filter(file -> file.startsWith("height/") || file.startsWith("png/"))
            .toList();
    assertThat(files).isNotEmpty();
    Tab tab = openViewer();
    SoftAssertions softly = new SoftAssertions();
    for (String file : files) {
      Path path = FOLDER.resolve(file);
      softly
          .assertThatCode(
              () -> assertReadAlike(tab, path.getFileName().toString(), Files.readAllBytes(path)))
          .as(file)
          .doesNotThrowAnyException();
    }
    softly.assertAll();
  }

  @Test
  void theBrowserReadsAndDrawsMeshesAsTheJvmDoes() throws IOException {
    List<Path> paths = meshes().map(row -> FOLDER.resolve((String) row.get()[0])).toList();
    assertThat(paths).isNotEmpty();
    Tab tab = newTab(WINDOW).open(DroppedModel.SCENE);
    SoftAssertions softly = new SoftAssertions();
    for (Path path : paths) {
      String name = path.getFileName().toString();
      Map<String, byte[]> files = new HashMap<>(Map.of(name, Files.readAllBytes(path)));
      Path library = path.resolveSibling(name.replace(".obj", ".mtl"));
      if (Files.exists(library)) {
        files.put(library.getFileName().toString(), Files.readAllBytes(library));
      }
      softly
          .assertThatCode(() -> new DroppedModel(name, files).assertReadAlike(tab))
          .as(name)
          .doesNotThrowAnyException();
    }
    softly.assertAll();
  }

  @Test
  void theBrowserReadsHighRangePicturesAsTheJvmDoes() throws IOException {
    Tab tab = openPanorama();
    for (Arguments row : lights().toList()) {
      Path path = FOLDER.resolve((String) row.get()[0]);
      assertPanoramaAlike(tab, path.getFileName().toString(), Files.readAllBytes(path));
    }
  }

  /** A decimal fraction is known to half a unit in its last place; all else exactly. */
  private static void assertFact(String key, JsonElement found, String expected, double leeway) {
    if (Character.isLetter(expected.charAt(0))) {
      assertThat(found.getAsString()).as(key).isEqualTo(expected);
      return;
    }
    BigDecimal number = new BigDecimal(expected);
    BigDecimal rounding =
        number.scale() > 0 ? BigDecimal.valueOf(5, number.scale() + 1) : BigDecimal.ZERO;
    assertThat(found.getAsBigDecimal())
        .as(key)
        .isCloseTo(number, within(rounding.add(BigDecimal.valueOf(leeway))));
  }

  private static JsonObject info(Path file) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, "-jar", "target/rasterscape.jar", "info", "--json", file.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String json = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("exit status").isZero();
    return JsonParser.parseString(json).getAsJsonObject();
  }
}
