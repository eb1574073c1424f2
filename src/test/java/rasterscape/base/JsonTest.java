package rasterscape.base;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.Strictness;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JsonTest {
  private static final Gson PEER = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  @Property
  void anyTextReadsBackAndIsAscii(@ForAll String text) {
    String json = Json.write(text + "\"\\\n");

    assertThat(PEER.fromJson(json, String.class)).isEqualTo(text + "\"\\\n");
    assertThat(json).matches("[ -~]*");
  }

  @Test
  void nestedValuesReadBack() {
    Map<String, Object> value =
        Map.of(
            "list", Arrays.asList(1.5, true, null, List.of()), "a \"map\"", Map.of("b", Map.of()));

    assertThat(PEER.fromJson(Json.write(value), Object.class)).isEqualTo(value);
  }

  @Test
  void writesNumbersPlainly() {
    assertThat(Json.write(new double[] {3, 0.1 + 0.2, -1e-7, Double.NaN}))
        .isEqualTo("[3, 0.3, -0.0000001, null]");
  }
}
