package rasterscape.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import rasterscape.image.ImageDifference.Bounds;
import rasterscape.image.ImageDifference.Pixel;

class ImageDifferenceTest {
  private final Image first = new Image(5, 4);
  private final Image second = new Image(5, 4);

  @Test
  void findsNothingBetweenEqualImages() {
    ImageDifference difference = new ImageDifference(first, second);

    assertThat(difference.largest()).isZero();
    assertThat(difference.fractionWithin(0)).isEqualTo(1);
    assertThat(difference.boundsBeyond(0)).isNull();
    assertThat(difference.picture(0).rgb(0, 0)).isZero();
  }

  @Test
  void measuresTheLargestChannelWithAlphaAmongThem() {
    first.set(0, 0, 10, 200, 0, 0);
    second.set(0, 0, 13, 100, 0, 0);
    second.set(1, 0, 0, 0, 0, 255);
    ImageDifference difference = new ImageDifference(first, second);

    assertThat(difference.at(0, 0)).isEqualTo(100);
    assertThat(difference.at(1, 0)).isEqualTo(255);
  }

  @Test
  void countsAndBoundsWhatIsBeyondATolerance() {
    second.set(3, 0, 2, 0, 0, 0);
    second.set(4, 1, 0, 7, 0, 0);
    second.set(1, 3, 0, 0, 7, 0);
    ImageDifference difference = new ImageDifference(first, second);

    assertThat(difference.largest()).isEqualTo(7);
    assertThat(difference.worstPixel()).isEqualTo(new Pixel(4, 1));
    assertThat(difference.countBeyond(1)).isEqualTo(3);
    assertThat(difference.fractionWithin(2)).isEqualTo(0.9);
    assertThat(difference.boundsBeyond(0)).isEqualTo(new Bounds(new Pixel(1, 0), new Pixel(4, 3)));
    assertThat(difference.boundsBeyond(2)).isEqualTo(new Bounds(new Pixel(1, 1), new Pixel(4, 3)));
    assertThat(difference.boundsBeyond(7)).isNull();
  }

  @Test
  void refusesImagesOfTwoSizes() {
    assertThatThrownBy(() -> new ImageDifference(first, new Image(4, 5)))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
