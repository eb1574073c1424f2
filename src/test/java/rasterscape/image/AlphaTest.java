package rasterscape.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;

class AlphaTest {
  @Test
  void alphaIsOpacity() {
    Vector4d blue = new Vector4d(0, 0, 1, 1);

    assertClose(Alpha.overStraight(new Vector4d(1, 0, 0, 1), blue), new Vector4d(1, 0, 0, 1));
    assertClose(Alpha.overStraight(new Vector4d(1, 0, 0, 0), blue), blue);
    assertClose(
        Alpha.overStraight(new Vector4d(1, 0, 0, 0.25), blue), new Vector4d(0.25, 0, 0.75, 1));
  }

  @Test
  void halfOverHalfCoversThreeQuarters() {
    assertClose(
        Alpha.over(new Vector4d(0.5, 0, 0, 0.5), new Vector4d(0, 0.5, 0, 0.5)),
        new Vector4d(0.5, 0.25, 0, 0.75));
    assertClose(
        Alpha.overStraight(new Vector4d(1, 0, 0, 0.5), new Vector4d(0, 1, 0, 0.5)),
        new Vector4d(2.0 / 3, 1.0 / 3, 0, 0.75));
  }

  @Test
  void nothingOverNothingIsTransparentBlack() {
    Vector4d clear = new Vector4d(1, 1, 1, 0);

    assertClose(Alpha.overStraight(clear, clear), new Vector4d(0, 0, 0, 0));
  }

  @Property(tries = 200)
  void overIsAssociativeInBothForms(@ForAll long seed) {
    Random random = new Random(seed);
    Vector4d a = color(random);
    Vector4d b = color(random);
    Vector4d c = color(random);
    Vector4d straight = Alpha.overStraight(Alpha.overStraight(a, b), c);

    assertClose(Alpha.overStraight(a, Alpha.overStraight(b, c)), straight);
    assertClose(
        Alpha.over(Alpha.premultiply(a), Alpha.over(Alpha.premultiply(b), Alpha.premultiply(c))),
        Alpha.premultiply(straight));
  }

  private static Vector4d color(Random random) {
    return new Vector4d(
        random.nextDouble(), random.nextDouble(), random.nextDouble(), random.nextInt(11) / 10.0);
  }

  private static void assertClose(Vector4d found, Vector4d expected) {
    assertThat(found.distance(expected)).as("%s from %s", found, expected).isLessThan(1e-12);
  }
}
