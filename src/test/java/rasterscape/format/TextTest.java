package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  private static String decoded(byte[] bytes) {
    StringBuilder decoded = new StringBuilder();
    for (Text text = new Text(new InputFile("a", bytes)); text.peek() != Text.END; text.advance()) {
      decoded.append((char) text.peek());
    }
    return decoded.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void decodesUnicodeWithOrWithoutItsMark(String encoding) {
    for (String mark : List.of("", "\ufeff")) {
      byte[] bytes = (mark + "Höhe 山\r\n−1\r2\n").getBytes(Charset.forName(encoding));
      assertThat(decoded(bytes)).isEqualTo("Höhe 山\n−1\n2\n");
    }
  }

  @Test
  void takesOtherBytesAsLatin1AndSwallowsNoLineEnd() {
    assertThat(decoded(TestFiles.bytes("Höhe é\n1,2 â"))).isEqualTo("Höhe é\n1,2 â");
  }

  @Test
  void readsTablesUnderTitlesInAnyCodePage() {
    byte[] bytes = "富士山の標高\n1,5\n3,4\n".getBytes(Charset.forName("Shift_JIS"));
    assertThat(Reading.shown(Reading.read("a.csv", bytes))).isEqualTo("1 5 / 3 4");
  }
}
