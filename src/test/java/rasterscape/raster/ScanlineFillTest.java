package rasterscape.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Vector2dc;
import org.junit.jupiter.api.Test;
import rasterscape.base.Recording;
import rasterscape.geometry.Points;

class ScanlineFillTest {
  private static final List<Vector2dc> DIAMOND = Points.flat(2.5, 0.5, 5, 2.5, 2.5, 4.5, 0, 2.5);

  @Test
  void cornersOnScanlinesCountOnceWhereTheOutlinePassesThrough() {
    assertThat(picture(DIAMOND, false))
        .containsExactly(".....", ".###.", "#####", ".###.", ".....");
  }

  @Test
  void theMisprintOfCountingEveryCrossingLosesThatRow() {
    assertThat(picture(DIAMOND, true)).containsExactly(".....", ".###.", ".....", ".###.", ".....");
  }

  @Test
  void aConcaveOutlineHasTwoSpansInARow() {
    assertThat(picture(Points.flat(0, 0, 5, 0, 5, 4, 4, 4, 4, 2, 1, 2, 1, 5, 0, 5), false))
        .containsExactly("#....", "#...#", "#...#", "#####", "#####");
  }

  @Test
  void whatIsEnclosedTwiceIsOutside() {
    assertThat(picture(Points.flat(0, 0, 4, 0, 4, 4, 1, 4, 1, 1, 5, 1, 5, 5, 0, 5), false))
        .containsExactly("#####", "#...#", "#...#", "#...#", "####.");
  }

  @Test
  void aSquareThroughPixelCentersOwnsItsBottomAndLeft() {
    assertThat(picture(Points.flat(0.5, 0.5, 3.5, 0.5, 3.5, 3.5, 0.5, 3.5), false))
        .containsExactly(".....", ".....", "###..", "###..", "###..");
  }

  /** Corners lie on halves, so many are on scanlines. Some are off the grid. */
  @Property
  void anyOutlineIsFilledAsJava2dFillsIt(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 12) int count) {
    Random random = new Random(seed);
    List<Vector2dc> outline =
        Points.flat(random.ints(2L * count, -4, 26).mapToDouble(i -> i / 2.0).toArray());
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    path.moveTo(outline.get(0).x(), outline.get(0).y());
    outline.forEach(corner -> path.lineTo(corner.x(), corner.y()));
    boolean[] inside = new boolean[11 * 9];
    for (int i = 0; i < inside.length; i++) {
      int row = i / 11;
      // A center on the outline belongs to what is just right of it, or else just above.
      inside[i] = path.contains(i % 11 + 0.5 + 1e-5, row + 0.5 + 1e-9);
    }
    assertThat(new ScanlineFill(outline, false, Recording.OFF).fill(11, 9)).isEqualTo(inside);
  }

  /** The rows of a grid of 5 × 5, from the top. */
  private static List<String> picture(List<Vector2dc> outline, boolean countsBothEnds) {
    boolean[] filled = new ScanlineFill(outline, countsBothEnds, Recording.OFF).fill(5, 5);
    List<String> rows = new ArrayList<>();
    for (int row = 4; row >= 0; row--) {
      StringBuilder text = new StringBuilder();
      for (int column = 0; column < 5; column++) {
        text.append(filled[5 * row + column] ? '#' : '.');
      }
      rows.add(text.toString());
    }
    return rows;
  }
}
