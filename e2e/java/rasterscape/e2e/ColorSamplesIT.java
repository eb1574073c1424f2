package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import rasterscape.base.Lists;
import rasterscape.cli.Loaded;
import rasterscape.cli.Run;
import rasterscape.color.Deficiency;
import rasterscape.color.Observer;
import rasterscape.lab.lesson.Shown;

/** Color conversions and tables against figures from elsewhere, which lie beside the samples. */
class ColorSamplesIT extends PageTest {
  private static final Path SAMPLES = Path.of(System.getProperty("rasterscape.samples", ""));

  private static List<String[]> rows(String name) throws IOException {
    return Lists.map(
        Files.readAllLines(SAMPLES.resolveSibling("color/" + name + ".csv")),
        line -> line.split(",", -1));
  }

  @Test
  void theCommandMatchesEveryVector() throws IOException {
    assertVectors(
        color ->
            JsonParser.parseString(Run.of("color", "--json", color).out()).getAsJsonArray().get(0));
  }

  @Test
  void theScriptMatchesEveryVector() throws IOException {
    Tab tab = newTab(WINDOW).open("lab=color");

    assertVectors(
        color ->
            JsonParser.parseString(
                (String)
                    tab.call("(e, color) => e.convertColor(color).then(JSON.stringify)", color)));
  }

  @Test
  void theObserversMatchTheirTables() throws IOException {
    assertTable("cie1931-xyz-5nm", Observer.cie1931(), 1e-4);
    assertTable("cie1931-rgb-derived-5nm", Observer.cieRgb(), 3e-5);
    assertTable("cie2006-lms-2deg-5nm", Observer.cones(), 1e-4);
    assertTable("cie2006-xyz-2deg-5nm", Observer.cie2006(), 3e-4);
  }

  @Test
  void theDeficienciesMatchEveryMatrix() throws IOException {
    for (String[] row : rows("machado-2009").subList(1, 34)) {
      Deficiency type =
          Deficiency.valueOf(
              row[0].replace("omaly", "").replace("deuteran", "deutan").toUpperCase(Locale.ROOT));
      double[] byRows = Arrays.stream(row, 2, 11).mapToDouble(Double::parseDouble).toArray();

      assertThat(type.matrix(Double.parseDouble(row[1])).transpose().get(new double[9]))
          .containsExactly(byRows, within(1.1e-4));
    }
  }

  @Test
  void thePageReadsEverySpectrumAsTheJvmDoes() throws IOException {
    Tab tab = newTab(WINDOW).open("lab=color&reflectance=white");
    try (Stream<Path> files = Files.list(SAMPLES.resolve("spectrum"))) {
      List<Path> all = files.toList();
      assertThat(all).isNotEmpty();
      for (Path file : all) {
        tab.call(
            "(e, [name, bytes]) => e.load([new File([Uint8Array.from(atob(bytes), c => "
                + "c.charCodeAt(0))], name)])",
            List.of(
                file.getFileName().toString(),
                Base64.getEncoder().encodeToString(Files.readAllBytes(file))));

        assertThat(part(tab, ".readouts").textContent())
            .contains(
                Shown.of(Loaded.settings("lab=color&reflectance=white", "spectrum", file))
                    .text("x, y"));
      }
    }
  }

  private static void assertTable(String name, Observer observer, double tolerance)
      throws IOException {
    List<String[]> rows = rows(name);
    rows.removeIf(row -> !row[0].matches("3[89].|[4-6]..|7[0-7].|780"));
    assertThat(rows).hasSizeGreaterThan(78);
    for (String[] row : rows) {
      Vector3d found = observer.at(Double.parseDouble(row[0]));
      assertThat(new double[] {found.x, found.y, found.z})
          .as("%s at %s", name, row[0])
          .containsExactly(
              Arrays.stream(row, 1, 4).mapToDouble(Double::parseDouble).toArray(),
              within(tolerance));
    }
  }

  private static void assertVectors(Function<String, JsonElement> convert) throws IOException {
    List<String[]> rows = rows("test-vectors");
    String[] keys = rows.remove(0);

    assertThat(rows).hasSize(60);
    for (String[] row : rows) {
      String color = row[0] + "," + row[1] + "," + row[2];
      JsonObject found = convert.apply(color).getAsJsonObject();
      for (int i = 0; i < keys.length; i++) {
        double tolerance =
            keys[i].startsWith("yiq") ? 1e-3 : keys[i].matches("l(ab|uv).*|.*_h") ? 1e-5 : 1e-6;
        if (row[i].isEmpty()) {
          assertThat(found.get(keys[i]).isJsonNull())
              .as("%s of %s is null", keys[i], color)
              .isTrue();
        } else {
          assertThat(found.get(keys[i]).getAsDouble())
              .as("%s of %s", keys[i], color)
              .isCloseTo(Double.parseDouble(row[i]), within(tolerance));
        }
      }
    }
  }
}
