package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rasterscape.lab.course.Course;
import rasterscape.settings.Query;

class LabsCommandTest {
  @Test
  void listsPresetsAndSettings() {
    Run run = Run.of("labs");

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("lab=terrain", "preset=classic", "fov=", "on or off");
  }

  @Test
  void printsThePublishedKeys() {
    JsonObject terrain = labs().get(0);

    assertThat(terrain.keySet()).containsExactly("name", "title", "presets", "settings");
    assertThat(terrain.get("name").getAsString()).isEqualTo("terrain");
    assertThat(objects(terrain.get("presets")))
        .allSatisfy(preset -> assertThat(preset.keySet()).contains("name", "title"))
        .extracting(preset -> preset.get("name").getAsString())
        .contains("landscape", "classic", "plain");
    assertThat(objects(terrain.get("settings")))
        .extracting(setting -> String.join(" ", setting.keySet()))
        .containsOnly("name type default min max choices label help");
  }

  @Test
  void everyValueItPrintsIsAccepted() {
    List<String> queries = new ArrayList<>();
    for (JsonObject lab : labs()) {
      for (JsonObject setting : objects(lab.get("settings"))) {
        String start =
            "lab=" + lab.get("name").getAsString() + "&" + setting.get("name").getAsString() + "=";
        Stream.of("default", "min", "max", "choices")
            .map(setting::get)
            .filter(value -> !value.isJsonNull())
            .flatMap(v -> v.isJsonArray() ? v.getAsJsonArray().asList().stream() : Stream.of(v))
            .forEach(value -> queries.add(start + Query.encode(value.getAsString())));
      }
    }

    assertThat(queries)
        .contains("lab=terrain&view=wireframe")
        .allSatisfy(query -> assertThat(Course.read(query).problems()).isEmpty());
  }

  private static List<JsonObject> labs() {
    return objects(JsonParser.parseString(Run.of("labs", "--json").out()));
  }

  private static List<JsonObject> objects(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }
}
