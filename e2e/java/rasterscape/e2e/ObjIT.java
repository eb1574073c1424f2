package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Holds the OBJ and MTL readers as compiled for the browser to the same readers on the JVM. */
class ObjIT extends PageTest {
  /** Far from the origin: a wall with a window, a smooth roof, and a colored gable. */
  private static final String HOUSE =
      """
      \ufeffmtllib "Häuser 1.mtl"
      v 10000000 0 0
      v 10000000.6 0 0
      v 10000000.6 .6 0
      v 1e7 6e-1 0
      v 10000000.2 0.2 0
      v 10000000.2 0.4 0
      v 10000000.4 0.4 0
      v 10000000,4 0,2 0
      usemtl Wand #1
      f 1 2 3 4 1 \\
        5 6 7 8 5 # the window
      v 10000000.3 0.9 -0.3 1
      v 10000000.6 0.6 -0.6
      vn 0 0 0
      s 1
      f 4//1 3//1 -2//1
      f 3 -1 -2
      l 1 2
      usemtl none
      v 10000000.6 0 0 255 40 0
      v 10000000.9 0 0.2 0 90 255
      f -2 -1 3
      """;

  private static final String LIBRARY = "newmtl Wand #1\rKd .1 .5 .2\rKs .3\rNs 8\r";

  @Test
  void modelsReadAsOnTheJvm() {
    Tab tab = newTab(WINDOW).open(DroppedModel.SCENE);
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Map<String, byte[]> files =
          Map.of("a.obj", HOUSE.getBytes(charset), "Häuser 1.mtl", LIBRARY.getBytes(charset));
      new DroppedModel("a.obj", files).assertReadAlike(tab);
      assertThat(tab.stats().triangles()).isEqualTo(11);
    }
    // In a script, an index does not overflow as it does on the JVM.
    Object refusal =
        tab.call(
            "(e, text) => e.load([new File([text], 'b.obj')]).catch(refusal => refusal.message)",
            "v 0 0 0\r\nf 1 1 4294967297");
    assertThat((String) refusal).contains("b.obj, line 2: \"4294967297\" names a vertex beyond");
  }
}
