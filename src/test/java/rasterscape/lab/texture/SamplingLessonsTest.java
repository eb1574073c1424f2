package rasterscape.lab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.base.Lists;
import rasterscape.color.Encoding;
import rasterscape.image.Image;
import rasterscape.image.Sampler;
import rasterscape.image.TexCoord;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.lab.Formula;
import rasterscape.lab.lesson.Shown;
import rasterscape.raster.PixelTrace;
import rasterscape.raster.Rasterizer;
import rasterscape.raster.Tracer;
import rasterscape.scene.Scenes;
import rasterscape.shading.Notes;
import rasterscape.shading.Quantity;

/** The filter and srgb presets. */
class SamplingLessonsTest {
  @ParameterizedTest
  @CsvSource({
    // A pixel spans 2^1.75 texels.
    "NEAREST, 1, 1, 0, 0",
    "BILINEAR, 4, 1, 0, 0",
    "NEAREST_MIPMAP_NEAREST, 1, 0, 0, 1",
    "LINEAR_MIPMAP_NEAREST, 4, 0, 0, 1",
    "NEAREST_MIPMAP_LINEAR, 2, 0, 0.25, 0.75",
    "TRILINEAR, 8, 0, 0.25, 0.75"
  })
  void eachFilterReadsItsTexelsFromItsLevels(
      TextureFilter filter, int texels, double first, double second, double third) {
    TexCoord at = new TexCoord();
    at.uv.set(0.37, 0.58);
    at.perPixelY.set(0, Math.pow(2, 1.75) / 16);
    Notes notes = new Notes();
    new Sampler(notes).texture(Texture.of("", new Image(16, 16), Encoding.SRGB), filter, at);

    double[] byLevel = new double[3];
    notes.lookups().get(0).texels().forEach(texel -> byLevel[texel.level()] += texel.weight());
    assertThat(notes.lookups().get(0).texels()).hasSize(texels);
    assertThat(byLevel).containsExactly(new double[] {first, second, third}, within(1e-12));
  }

  @Test
  void theCloseUpListsTheBilinearWeights() {
    // A quarter of the way from the center of column 1 to the next, and half the way up from row 2.
    Formula sum = (Formula) Shown.of("lab=texture&preset=filter&sample=1.75,3").readouts().get(0);

    assertThat(String.join(" ", Lists.map(sum.terms(), Formula.Term::text)))
        .startsWith("0.375 T(1, 2) + 0.125 T(2, 2) + 0.375 T(1, 3) + 0.125 T(2, 3) =");
  }

  @Test
  void mipmapsTakeAThirdMoreWhateverTheSize() {
    assertThat(Shown.of("lab=texture&preset=filter").text("Storage for mipmaps"))
        .isEqualTo("+33.3%");
    Texture odd = Texture.of("", new Image(301, 173), Encoding.SRGB);

    assertThat(Pyramid.extraStorage(odd)).isCloseTo(1.0 / 3, within(0.01));
    assertThat(List.of(odd.level(1).width(), odd.level(8).width(), odd.level(8).height()))
        .containsExactly(150, 1, 1);
  }

  @Test
  void theTraceSaysThatItLeavesAnisotropyOut() {
    for (int samples : new int[] {1, 8}) {
      PixelTrace trace =
          Tracer.trace(
              Scenes.of("lab=texture&preset=filter&anisotropy=" + samples, 200, 100), 8, 150, 50);

      assertThat(trace.notes().get(Quantity.ANISOTROPY))
          .isEqualTo(samples == 1 ? List.of() : List.of(8.0));
    }
  }

  @ParameterizedTest
  @CsvSource({"off, off, 128", "on, off, 128", "on, on, 188"})
  void blackAndWhiteAverageTo188OnlyInLinearLight(String decode, String encode, int code) {
    Image frame =
        Rasterizer.render(
            Scenes.of("lab=texture&preset=srgb&decode=" + decode + "&encode=" + encode, 400, 220),
            8);

    assertThat(frame.channel(64, 55, 1)).isEqualTo(code);
    assertThat(frame.channel(192, 55, 1)).isEqualTo(188);
  }

  @Test
  void redAndGreenBlendToADarkerYellowOnTheCodes() {
    assertThat(Shown.of("lab=texture&preset=srgb").numbers("yellow")).containsExactly(128, 128, 0);
    assertThat(Shown.of("lab=texture&preset=srgb&decode=on&encode=on").numbers("yellow"))
        .containsExactly(188, 188, 0);
  }
}
