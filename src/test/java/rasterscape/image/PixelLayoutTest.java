package rasterscape.image;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PixelLayoutTest {
  @Property(tries = 100)
  void followsTheIndexFormulaAndGivesEachValueAByteOfItsOwn(
      @ForAll @IntRange(min = 1, max = 7) int width,
      @ForAll @IntRange(min = 1, max = 7) int height,
      @ForAll boolean rowMajor,
      @ForAll boolean planar,
      @ForAll @IntRange(min = 0, max = 4) int padding) {
    PixelLayout layout = PixelLayout.of(width, height, rowMajor, planar, padding);

    // Writes the image out byte after byte, as a file would be.
    int next = 0;
    for (int plane = 0; plane < (planar ? 3 : 1); plane++) {
      for (int line = 0; line < (rowMajor ? height : width); line++, next += padding) {
        for (int along = 0; along < (rowMajor ? width : height); along++) {
          for (int channel = plane; channel <= (planar ? plane : 2); channel++, next++) {
            int x = rowMajor ? along : line;
            int y = rowMajor ? line : along;
            assertThat(layout.index(x, y, channel)).isEqualTo(next);
            assertThat(layout.region(x / 2, y / 2).index(x - x / 2, y - y / 2, channel))
                .isEqualTo(next);
          }
        }
      }
    }
    assertThat(layout.size()).isEqualTo(next);
  }
}
