package rasterscape.lab.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.color.Srgb;
import rasterscape.diagram.Inset;
import rasterscape.lab.Formula;
import rasterscape.lab.lesson.Shown;

class ImageLessonsTest {
  private static final String LAB = "lab=image&preset=";

  @ParameterizedTest
  @CsvSource({
    "padding=2, = 50, 80",
    "padding=0, = 46, 72",
    "padding=0&major=column, = 43, 72",
    "padding=2&channels=planar, = 51, 96"
  })
  void memoryFindsTheGreenOfPixel32InTheImageAndInTheRegion(String layout, String index, int size) {
    Shown shown = Shown.of(LAB + "memory&" + layout);

    assertThat(shown.readouts())
        .filteredOn(Formula.class::isInstance)
        .extracting(readout -> ((Formula) readout).terms().get(3).text())
        .containsExactly(index, index);
    assertThat(shown.text("Size")).isEqualTo(size + " bytes");
  }

  @Test
  void aByteLeadsBackToItsPixel() {
    Shown shown = Shown.of(LAB + "memory");
    double cell = shown.handle("Byte").keyStep();

    // From byte 50 to 66, which is two pixels into the row that starts at 60.
    assertThat(shown.drag("Byte", 0, cell).settings().query())
        .endsWith("probe-pixel=2,3&channel=0");
    // Byte 58 is padding.
    assertThat(shown.drag("Byte", 8 * cell, 0).settings().query()).endsWith("preset=memory");
  }

  @ParameterizedTest
  @CsvSource({"14, 16, 2", "17, 16, 1", "31, 10, 1", "16, 16, 0", "9, 12, 3", "5, 16, none"})
  void theAliasIsTheDistanceToAMultipleOfTheRate(int frequency, int samples, String alias) {
    Shown shown = Shown.of(LAB + "sampling&frequency=" + frequency + "&samples=" + samples);

    assertThat(shown.text("Alias")).isEqualTo(alias);
  }

  @Property(tries = 200)
  void theAliasPassesThroughEverySample(
      @ForAll @DoubleRange(min = 0, max = 32) double frequency,
      @ForAll @IntRange(min = 4, max = 64) int samples,
      @ForAll boolean filtered) {
    SampledWave wave = new SampledWave(frequency, samples, filtered);

    for (int i = 0; i < samples; i++) {
      assertThat(wave.aliasAt(wave.place(i))).isCloseTo(wave.sample(i), within(1e-9));
    }
  }

  @Test
  void aFilteredSampleIsTheMeanOverItsPixel() {
    SampledWave wave = new SampledWave(23, 16, true);
    double sum = 0;
    for (int i = 0; i < 1000; i++) {
      sum += wave.at((5 + (i + 0.5) / 1000) / 16);
    }

    assertThat(wave.sample(5)).isCloseTo(sum / 1000, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"gray-1; 259,200", "gray-8; 2,073,600", "rgb-565; 4,147,200", "rgb-10; 8,294,400"})
  void bitDepthTellsTheStorage(String format, String bytes) {
    Shown shown = Shown.of(LAB + "bit-depth&pixel-format=" + format);

    assertThat(shown.text("1920 × 1080 takes")).isEqualTo(bytes + " bytes");
  }

  /** Red of code 255 and green of code 32, at half opacity over a white square. */
  @Test
  void alphaBlendsLightOnTheLeftAndCodesOnTheRight() {
    Shown shown = Shown.of(LAB + "alpha&layer-a=0,0");
    List<Inset> insets = shown.figure().diagram().insets();

    // (0.0144 + 1) / 2 of white's light is code 189, and (32 + 255) / 2 is 143.5.
    assertThat(insets.get(0).image().rgb(0, 0)).isEqualTo(0xffbdbd);
    assertThat(insets.get(2).image().channel(0, 0, 1)).isBetween(143, 144);
  }

  @ParameterizedTest
  @CsvSource({"straight", "premultiplied"})
  void alphaGivesOneResultInEitherGrouping(String form) {
    Shown shown = Shown.of(LAB + "alpha&alpha-form=" + form);
    double[] result = shown.numbers("(A over B) over C");

    assertThat(result).containsExactly(shown.numbers("A over (B over C)"), within(1e-12));
    assertThat(result[3]).isCloseTo(1 - 0.5 * 0.3 * 0.1, within(1e-12));
  }

  /** Yellow has all of white's red, so an edge between the two may lose none. */
  @Test
  void onlyTheStraightEdgeHasAFringe() {
    List<Inset> insets = Shown.of(LAB + "alpha").figure().diagram().insets();

    assertThat(insets.get(1).image().channel(32, 0, 0)).isEqualTo(255);
    assertThat(insets.get(3).image().channel(32, 0, 0)).isEqualTo(Srgb.encodeToByte(0.75));
  }
}
