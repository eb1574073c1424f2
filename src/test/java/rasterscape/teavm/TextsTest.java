package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.rhino.Node;
import org.junit.jupiter.api.Test;

class TextsTest {
  @Test
  void keepsEachLongStringOnceAndLeavesShortOnes() {
    String first = "\"A sentence that is long enough.\"";
    String second = "\"And here comes another such sentence.\"";
    Node root = Js.parse("f(" + first + ",'short'," + second + "," + first + ")");

    Texts.gather(root);

    assertThat(Js.print(root))
        .isEqualTo(
            "var $rt_texts=[%s,%s];f($rt_texts[0],\"short\",$rt_texts[1],$rt_texts[0])",
            first, second);
  }
}
