package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColorCommandTest {
  private static JsonObject first(String color) {
    return JsonParser.parseString(Run.of("color", "--json", color).out())
        .getAsJsonArray()
        .get(0)
        .getAsJsonObject();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#f80",
        "FF8800",
        " #FF8800 ",
        "rgb(255 136 0)",
        "RGB(255, 136, 0)",
        "255, 136, 0",
        "255 136 0"
      })
  void readsColorsAsPeopleTypeThem(String orange) {
    assertThat(Run.of("color", orange).out())
        .startsWith("#ff8800")
        .containsPattern("HSV +32 +1 +1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"orange", "#ff88", "256,0,0", "-1,0,0", "1,0.5,0", "1,2", "rgb(1,2,3,4)"})
  void refusesAllIfOneIsNoColor(String text) {
    Run.of("color", "--", "f80", text).assertRefused(text, "is not a color");
  }

  @Test
  void whatIsUndefinedIsNull() {
    assertThat(first("777").get("hsv_h").isJsonNull()).isTrue();
    assertThat(first("777").get("chroma_x").getAsDouble()).isCloseTo(0.3127, within(1e-12));
    assertThat(first("000").get("chroma_x").isJsonNull()).isTrue();
    assertThat(first("000").get("luv_u").getAsDouble()).isZero();
  }
}
