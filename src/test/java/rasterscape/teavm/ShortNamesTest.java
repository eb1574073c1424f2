package rasterscape.teavm;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.javascript.rhino.Node;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      var f=(x,y)=>g(y),g=z=>z            # var B=(a,b)=>A(b),A=a=>a
      (x,y)=>[z=>z+x,z=>z+y]              # (a,b)=>[b=>b+a,a=>a+b]
      x=>a(x.x,{x})                       # b=>a(b.x,{x:b})
      (x=1,...y)=>{try{}catch(z){y(z,x)}} # (a=1,...b)=>{try{}catch(c){b(c,a)}}
      """)
  void reusesNamesWhereTheyHideNothing(String before, String after) {
    Node root = Js.parse(before);

    ShortNames.apply(root);

    assertThat(Js.print(root)).isEqualTo(after);
  }
}
