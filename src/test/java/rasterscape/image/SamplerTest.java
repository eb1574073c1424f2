package rasterscape.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import rasterscape.color.Encoding;

class SamplerTest {
  private final Sampler sampler = new Sampler(null);

  @Test
  void nearestTakesTheTexelUnderThePoint() {
    Texture texture = grays(Encoding.LINEAR, Texture.Wrap.REPEAT, 2, 0, 51, 102, 255);
    assertThat(red(texture, TextureFilter.NEAREST, 0.51, 0.49, 0)).isCloseTo(0.2, within(1e-12));
    assertThat(red(texture, TextureFilter.NEAREST, 0.49, 0.51, 0)).isCloseTo(0.4, within(1e-12));
  }

  @Test
  void bilinearWeighsByTheDistanceToTexelCenters() {
    Texture texture = grays(Encoding.LINEAR, Texture.Wrap.CLAMP, 2, 0, 51, 102, 255);
    // A quarter of the way across and half way down: 1/8 of 0.2, 3/8 of 0.4 and 1/8 of 1.
    assertThat(red(texture, TextureFilter.BILINEAR, 0.375, 0.5, 0)).isCloseTo(0.3, within(1e-12));
  }

  @Test
  void theEdgeBlendsWithTheFarSideOnlyWhenRepeating() {
    assertThat(
            red(
                grays(Encoding.LINEAR, Texture.Wrap.REPEAT, 2, 0, 255),
                TextureFilter.BILINEAR,
                -3,
                0.5,
                0))
        .isEqualTo(0.5);
    assertThat(
            red(
                grays(Encoding.LINEAR, Texture.Wrap.CLAMP, 2, 0, 255),
                TextureFilter.BILINEAR,
                -3,
                0.5,
                0))
        .isZero();
  }

  @Test
  void blackAndWhiteAverageTo188InLinearLight() {
    Texture texture = grays(Encoding.SRGB, Texture.Wrap.REPEAT, 2, 0, 255);
    assertThat(texture.level(1).channel(0, 0, 0)).isEqualTo(188);
    assertThat(red(texture, TextureFilter.BILINEAR, 0.5, 0.5, 0)).isEqualTo(0.5);
  }

  @Test
  void trilinearBlendsTheLevelsOnEitherSideOfThePixelsSize() {
    Texture texture = grays(Encoding.LINEAR, Texture.Wrap.REPEAT, 2, 0, 204, 204, 0);
    // A step of 2^0.25 texels is level 0.25: three quarters of the texel, and one of the mean, 0.4.
    assertThat(red(texture, TextureFilter.TRILINEAR, 0.25, 0.25, Math.pow(2, 0.25) / 2))
        .isCloseTo(0.1, within(1e-12));
    assertThat(red(texture, TextureFilter.TRILINEAR, 0.25, 0.25, 0.1)).isZero();
    assertThat(red(texture, TextureFilter.TRILINEAR, 0.25, 0.25, 1000))
        .isCloseTo(0.4, within(1e-12));
  }

  @Test
  void mipmapsNeedNoPowerOfTwo() {
    Texture texture =
        new Texture("Test", new Image(11, 3), Encoding.LINEAR, Texture.Wrap.CLAMP, true);
    assertThat(
            IntStream.range(0, texture.levelCount())
                .mapToObj(texture::level)
                .map(level -> level.width() + "x" + level.height()))
        .containsExactly("11x3", "5x1", "2x1", "1x1");
  }

  @Property
  void aMipmapKeepsTheMean(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 19) int width,
      @ForAll @IntRange(min = 1, max = 19) int height) {
    int[] codes = new Random(seed).ints(width * height, 0, 256).toArray();
    Image half = grays(Encoding.LINEAR, Texture.Wrap.CLAMP, width, codes).level(1);
    double mean =
        IntStream.range(0, half.width() * half.height())
            .map(i -> half.rgba()[4 * i] & 0xff)
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(Arrays.stream(codes).average().orElseThrow(), within(0.5 + 1e-9));
  }

  private double red(Texture texture, TextureFilter filter, double u, double v, double step) {
    TexCoord at = new TexCoord();
    at.uv.set(u, v);
    at.perPixelY.set(step, 0);
    return sampler.texture(texture, filter, at).x();
  }

  private static Texture grays(Encoding encoding, Texture.Wrap wrap, int width, int... codes) {
    Image image = new Image(width, codes.length / width);
    for (int i = 0; i < codes.length; i++) {
      image.setRgb(i % width, i / width, codes[i] * 0x010101);
    }
    return new Texture("Test", image, encoding, wrap, true).refresh().finish();
  }
}
