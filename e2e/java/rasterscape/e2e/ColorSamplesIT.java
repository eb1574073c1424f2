package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import rasterscape.base.Lists;
import rasterscape.cli.Run;

/** The {@code color} command against vectors from other libraries, which lie beside the samples. */
class ColorSamplesIT {
  @Test
  void matchesEveryColumnOfEveryVector() throws IOException {
    Path file =
        Path.of(System.getProperty("rasterscape.samples")).resolveSibling("color/test-vectors.csv");
    List<String[]> rows = Lists.map(Files.readAllLines(file), line -> line.split(",", -1));
    String[] keys = rows.remove(0);

    assertThat(rows).hasSize(60);
    for (String[] row : rows) {
      String color = row[0] + "," + row[1] + "," + row[2];
      JsonObject found =
          JsonParser.parseString(Run.of("color", "--json", color).out())
              .getAsJsonArray()
              .get(0)
              .getAsJsonObject();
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
