package rasterscape.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueryTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "preset=classic&fov=60",
        "?preset=classic&fov=60&",
        " PRESET = classic & Fov = 60 ",
        "preset=classic&amp;fov=60",
        "preset=classic&amp;amp;fov=60",
        "preset=plain&fov=%36%30&preset=classic",
        "https://example.org/course/index.html?preset=classic&fov=60#week-3",
        "file:///C:/site/index.html?utm_source=mail&preset=classic&fov=60&fbclid=Iw-3&_ga=2.1"
      })
  void readsLinksAsTheyArrive(String link) {
    assertThat(Query.parse(link)).isEqualTo(Map.of("preset", "classic", "fov", "60"));
  }

  @Test
  void aLinkWithoutAQueryHasNoSettings() {
    assertThat(Query.parse("https://example.org/index.html")).isEmpty();
  }

  @Test
  void aHashAfterAnEqualsSignBeginsAColor() {
    assertThat(Query.parse("index.html?color=#f80")).isEqualTo(Map.of("color", "#f80"));
  }

  @Test
  void aUrlWithItsOwnQueryCanBeAValue() {
    assertThat(Query.parse("heightmap=https://example.org/map?id=7"))
        .isEqualTo(Map.of("heightmap", "https://example.org/map?id=7"));
  }

  @Test
  void aStrayPercentSignStays() {
    assertThat(Query.parse("heightmap=100%.png%")).isEqualTo(Map.of("heightmap", "100%.png%"));
  }

  @Property
  void anyTextSurvivesAsAValue(@ForAll String text) {
    assertThat(Query.parse("?name=" + Query.encode(text))).isEqualTo(Map.of("name", text.trim()));
  }

  @Property
  void encodingAgreesWithTheJdksDecoder(@ForAll String text) {
    assertThat(URLDecoder.decode(Query.encode(text), StandardCharsets.UTF_8)).isEqualTo(text);
  }
}
