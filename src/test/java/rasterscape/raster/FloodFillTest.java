package rasterscape.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import rasterscape.base.Recording;

class FloodFillTest {
  @Property
  void theFillEqualsTheSeedsRegion(@ForAll long seed, @ForAll boolean diagonals) {
    Random random = new Random(seed);
    int columns = 11;
    int rows = 7;
    FloodFill flood = new FloodFill(columns, rows);
    boolean[] wall = new boolean[columns * rows];
    for (int i = 0; i < 45; i++) {
      int pixel = random.nextInt(wall.length);
      wall[pixel] = true;
      flood.addToOutline(pixel % columns, pixel / columns);
    }
    int start = random.nextInt(wall.length);

    // The region by its definition: grow it until no open pixel is near a member.
    boolean[] region = new boolean[wall.length];
    region[start] = !wall[start];
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int a = 0; a < wall.length; a++) {
        for (int b = 0; b < wall.length; b++) {
          int across = a % columns - b % columns;
          int up = a / columns - b / columns;
          if (region[a]
              && !region[b]
              && !wall[b]
              && across * across + up * up <= (diagonals ? 2 : 1)) {
            region[b] = true;
            grew = true;
          }
        }
      }
    }
    assertThat(flood.fill(start % columns, start / columns, diagonals ? 8 : 4, Recording.OFF))
        .isEqualTo(region);
  }

  @Test
  void aCorridorOfTwoMillionPixelsDoesNotOverflowTheStack() {
    int side = 2001;
    FloodFill flood = new FloodFill(side, side);
    for (int row = 1; row < side; row += 2) {
      for (int i = 1; i < side; i++) {
        flood.addToOutline(row % 4 == 1 ? i - 1 : i, row);
      }
    }
    boolean[] filled = flood.fill(0, 0, 4, Recording.OFF);
    assertThat(IntStream.range(0, filled.length).filter(i -> filled[i]).count())
        .isEqualTo(1001 * side + 1000);
  }

  @Test
  void eachPairOfNeighborsMakesTwoVisits() {
    Recording recording = new Recording();
    new FloodFill(5, 3).fill(2, 1, 4, recording);
    int pairs = 4 * 3 + 5 * 2;
    assertThat(recording.moments()).filteredOn(visit -> visit.is(FloodFill.FILL)).hasSize(15);
    assertThat(recording.moments())
        .filteredOn(visit -> visit.is(FloodFill.REPEAT))
        .hasSize(1 + 2 * pairs - 15);
  }

  @Test
  void aDiamondHoldsFourNeighborsButNotEight() {
    FloodFill flood = new FloodFill(3, 3);
    for (int pixel = 1; pixel < 9; pixel += 2) {
      flood.addToOutline(pixel % 3, pixel / 3);
    }
    assertThat(flood.reachesRim(flood.fill(1, 1, 4, Recording.OFF))).isFalse();
    assertThat(flood.reachesRim(flood.fill(1, 1, 8, Recording.OFF))).isTrue();
  }
}
