package rasterscape.base;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BadInputExceptionTest {
  @Test
  void quotesOnOneLine() {
    assertThat(BadInputException.quote("a\nb\tc")).isEqualTo("\"a b c\"");
  }

  @Test
  void cutsALongQuote() {
    String forty = "x".repeat(40);

    assertThat(BadInputException.quote(forty)).isEqualTo('"' + forty + '"');
    assertThat(BadInputException.quote(forty + "y")).isEqualTo('"' + forty + "...\"");
  }
}
