package rasterscape.lab.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;
import rasterscape.image.Sampler;
import rasterscape.image.TexCoord;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.lab.Formula;
import rasterscape.lab.lesson.Shown;

class WrapLessonTest {
  private static final String WRAP = "lab=texture&preset=wrap&";

  @Test
  void onlyRepeatGivesTheSameAtOnePointOneAsAtPointOne() {
    assertThat(lookUp(Texture.Wrap.REPEAT, 1.1, 0).distance(lookUp(Texture.Wrap.REPEAT, 0.1, 0)))
        .isLessThan(1e-12);
    assertThat(results("lookup=0.1,0")).containsOnly("(0.1, 0), texel (6, 0)");
    assertThat(results("lookup=1.1,0"))
        .containsExactly(
            "(0.1, 0), texel (6, 0)", "(0.9, 0), texel (57, 0)", "(1, 0), texel (63, 0)");
    assertThat(results("lookup=-0.3,-1.2"))
        .containsExactly(
            "(0.7, 0.8), texel (44, 51)", "(0.3, 0.8), texel (19, 51)", "(0, 0), texel (0, 0)");
  }

  /** The sampler wraps whole texel numbers, as OpenGL does. The graph folds u itself. */
  @Property(tries = 200)
  void theGraphSaysWhatTheSamplerDoes(@ForAll Texture.Wrap wrap, @ForAll long seed) {
    Random random = new Random(seed);
    double u = random.nextDouble(-5, 5);
    double v = random.nextDouble(-5, 5);

    assertThat(wrap.fold(u)).isBetween(0.0, 1.0);
    assertThat(lookUp(wrap, u, v).distance(lookUp(wrap, wrap.fold(u), wrap.fold(v))))
        .isLessThan(1e-9);
  }

  @Test
  void theProbeFollowsADragInAFlippedRangeAndAnEmptyRangeGetsAHint() {
    Shown flipped = Shown.of(WRAP + "uv-from=2,2&uv-to=-1,-1&lookup=0.5,0.5");
    String dragged = flipped.drag("Probe under Clamp", 20, 0).settings().text("lookup");

    assertThat(dragged).matches("0\\.[0-4]5?,0\\.5");
    assertThat(Shown.of(WRAP + "uv-from=2,0").hints())
        .singleElement()
        .asString()
        .contains("no width");
  }

  private static List<String> results(String query) {
    return Shown.of(WRAP + query).readouts().stream()
        .skip(1)
        .map(readout -> ((Formula) readout).terms().get(1).text())
        .toList();
  }

  private static Vector4d lookUp(Texture.Wrap wrap, double u, double v) {
    TexCoord at = new TexCoord();
    at.uv.set(u, v);
    return new Vector4d(
        new Sampler(null).texture(Patterns.grid(), TextureFilter.BILINEAR, wrap, at));
  }
}
