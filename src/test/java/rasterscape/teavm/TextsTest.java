package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class TextsTest {
  @Test
  void keepsEachLongStringOnceAndLeavesShortOnes() {
    String first = "\"A sentence that is long enough.\"";
    String second = "\"And here comes another such sentence.\"";
    Node root = Js.parse("f(" + first + ",'short'," + second + "," + first + ")");

    Texts.gather(root);

    assertThat(Js.print(root))
        .endsWith(";f($rt_texts[0],\"short\",$rt_texts[1],$rt_texts[0])")
        .containsOnlyOnce("long enough");
  }

  @Property(tries = 100, seed = "1")
  void anyTextsComeBack(
      @ForAll @Size(max = 5) List<@StringLength(min = 20, max = 30) String> texts) {
    List<String> all = new ArrayList<>(texts);
    all.add("A long text with the `separator` in it.");
    Node root = Js.parse("[].join('|')");
    all.forEach(text -> Js.all(root, Node::isArrayLit).get(0).addChildToBack(IR.string(text)));

    Texts.gather(root);

    assertThat(Scripts.run(Js.print(root))).isEqualTo(String.join("|", all));
  }
}
