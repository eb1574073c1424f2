package rasterscape.lab.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.Hash;
import rasterscape.cli.Loaded;
import rasterscape.color.ColorModel;
import rasterscape.image.Image;
import rasterscape.lab.lesson.Shown;

/** The color lessons, as a student reads them. */
class ColorLabTest {
  private static Shown shown(String query) {
    return Shown.of("lab=color&preset=" + query);
  }

  @Test
  void aWhiteSurfaceHasTheLightsChromaticity() {
    Shown white = shown("spectrum&reflectance=white&light=a");

    assertThat(white.text("x, y")).isEqualTo("0.4476, 0.4074");
    assertThat(white.text("Dominant wavelength")).isEqualTo("none");
    // 683 lm/W times 1 mW/nm times the 106.86 nm under ȳ.
    assertThat(shown("spectrum&reflectance=white&light=e").text("Luminance = 683 lm/W · Σ"))
        .startsWith("72.9");
  }

  @Test
  void thePenDrawsOverWhatWasPicked() {
    Shown before = shown("spectrum");
    Shown after = before.drag("Drawn surface", 0, -80);

    assertThat(after.settings().text("reflectance")).isEqualTo("drawn");
    assertThat(after.numbers("XYZ")[1]).isGreaterThan(before.numbers("XYZ")[1] + 0.05);
    assertThat(after.numbers("XYZ")[2]).isCloseTo(before.numbers("XYZ")[2], within(0.01));
  }

  @Test
  void aLoadedTableIsTheLightOrAReflectanceInPercent(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("flat.csv"), "nm;R\n800;50,0\n520;50,0\n300;50,0\n");
    Shown light = Shown.of(Loaded.settings("lab=color&reflectance=white", "spectrum", file));
    Shown surface = Shown.of(Loaded.settings("lab=color&spectrum-of=surface", "spectrum", file));

    assertThat(light.numbers("XYZ")).containsExactly(new double[] {1, 1, 1}, within(1e-3));
    assertThat(surface.numbers("XYZ")[1]).isCloseTo(0.5, within(1e-3));
    assertThat(surface.hints()).singleElement().asString().contains("percent");
  }

  @Test
  void cyanIsMatchedOnlyWithNegativeRed() {
    Shown matched = shown("matching").drag("Show the match", 0, 0);

    assertThat(shown("matching").text("The halves")).isEqualTo("differ");
    assertThat(matched.text("The halves")).isEqualTo("match");
    assertThat(matched.settings().text("red")).isEqualTo("-0.0717");
  }

  @Test
  void twoLightsMixOnTheirLineByTheirSumsOfXyz() {
    // X + Y + Z is Y / y: 0.5 for the first and 1 for the second.
    Shown shown =
        shown(
            "chromaticity&light-a=0.5,0.4&light-b=0.2,0.1&luminance-a=0.2&luminance-b=0.1&luminance-c=0");

    assertThat(shown.text("x, y = (X, Y) / (X + Y + Z)")).isEqualTo("(0.3, 0.2)");
    assertThat(shown("chromaticity&light-a=0.7,0.7").hints())
        .singleElement()
        .asString()
        .startsWith("A lies outside");
  }

  @Test
  void aColorThatTheScreenLacksIsMarked() {
    Predicate<Shown> marked =
        shown ->
            shown.figure().diagram().labels().stream()
                .anyMatch(label -> label.text().equals("not sRGB"));

    assertThat(shown("gamut&codes=00ff00")).matches(marked);
    assertThat(shown("spaces&color=lab(50,-100,0)")).matches(marked);
    assertThat(shown("gamut&codes=808070")).matches(marked.negate());
    assertThat(shown("spaces&color=#f80")).matches(marked.negate());
  }

  @Test
  void theGamutsConvertByTheMatrixOfBt2087() {
    assertThat(shown("gamut&from=srgb&to=bt-2020").numbers("M"))
        .containsExactly(
            new double[] {0.6274, 0.3293, 0.0433, 0.0691, 0.9195, 0.0114, 0.0164, 0.0880, 0.8956},
            within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%23f80",
        "FF8800",
        "rgb(255 136 0)",
        "255, 136, 0",
        "hsv(32 1 1)",
        "HLS(32, 0.5, 1)"
      })
  void aColorIsTypedAsPeopleTypeIt(String text) {
    assertThat(shown("spaces&color=" + text).text("RGB")).isEqualTo("255, 136, 0");
  }

  @Test
  void aGrayKeepsItsHueWhileItIsEdited() {
    assertThat(shown("spaces&color=hsv(200,0,0.5)").drag("S", 100, 0).settings().text("color"))
        .startsWith("hsv(200,0.");
  }

  @ParameterizedTest
  @EnumSource(ColorModel.class)
  void theChannelsRecombineAndEachIsNeeded(ColorModel model) {
    Image picture =
        Image.painted(32, 32, (x, y) -> y == 0 ? 0x080808 * x : Hash.hash(1, x, y) & 0xffffff);

    assertThat(new Split(picture, model, 15).images().finish().get(0).rgba())
        .isEqualTo(picture.rgba());
    for (int channel = 0; channel < model.channels().size(); channel++) {
      assertThat(new Split(picture, model, 15 - (1 << channel)).images().finish().get(0).rgba())
          .isNotEqualTo(picture.rgba());
    }
  }

  @Test
  void luminanceLumaAndIntensityDiffer() {
    assertThat(Split.grays(new Vector3d(0, 0, 1)).distance(0.0722, 0.114, 1.0 / 3))
        .isLessThan(1e-4);
  }
}
