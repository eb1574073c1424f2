package rasterscape.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;
import rasterscape.base.Recording;

class TieRuleTest {
  private static final int SIZE = 8;

  /** Both halves of a square of 3 × 3 pixels, whose diagonal also aims at the off-screen point. */
  @Test
  void aSharedDiagonalIsDrawnTwiceNeverOrOnce() {
    List<Integer> times = new ArrayList<>();
    for (TieRule rule : TieRule.values()) {
      int[] counts = new int[SIZE * SIZE];
      scan(rule, counts, point(0, 0), point(3, 0), point(3, 3));
      scan(rule, counts, point(0, 0), point(3, 3), point(0, 3));
      times.add(counts[SIZE + 1]);
    }
    assertThat(times).containsExactly(2, 0, 1, 1);
  }

  @Test
  void theOffScreenPointGivesAnUprightEdgeToTheLeftAndTopLeftToTheRight() {
    Edge ofLeftTriangle = new Edge(TieRule.OFF_SCREEN_POINT).set(point(2.5, 0), point(2.5, 5));
    assertThat(ofLeftTriangle.admits(0)).isTrue();
    assertThat(new Edge().set(point(2.5, 0), point(2.5, 5)).admits(0)).isFalse();
  }

  /** The inner vertices of a grid are moved to random centers, edges and corners of pixels. */
  @Property
  void bothFillRulesDrawEveryPixelOfAMeshExactlyOnce(@ForAll long seed, @ForAll boolean topLeft) {
    Random random = new Random(seed);
    Vector4d[][] grid = new Vector4d[5][5];
    for (int i = 0; i < 25; i++) {
      grid[i / 5][i % 5] = point(jittered(i / 5, random), jittered(i % 5, random));
    }
    TieRule rule = topLeft ? TieRule.TOP_LEFT : TieRule.OFF_SCREEN_POINT;
    int[] counts = new int[SIZE * SIZE];
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        // One runs clockwise.
        scan(rule, counts, grid[i][j], grid[i + 1][j], grid[i + 1][j + 1]);
        scan(rule, counts, grid[i][j], grid[i][j + 1], grid[i + 1][j + 1]);
      }
    }
    assertThat(counts).containsOnly(1);
  }

  private static double jittered(int line, Random random) {
    return 2 * line + (line % 4 == 0 ? 0 : 0.5 * random.nextInt(2));
  }

  private static void scan(TieRule rule, int[] counts, Vector4d a, Vector4d b, Vector4d c) {
    new Coverage(new PixelArea(0, 0, SIZE, SIZE), SamplePattern.CENTER, rule, Recording.OFF)
        .scan(a, b, c, (x, y, mask) -> counts[y * SIZE + x]++);
  }

  private static Vector4d point(double x, double y) {
    return new Vector4d(x, y, 0, 1);
  }
}
