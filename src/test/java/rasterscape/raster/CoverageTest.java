package rasterscape.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.BeforeTry;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;

class CoverageTest {
  private static final int SIZE = 24;

  private final int[][] counts = new int[SIZE][SIZE];

  @Test
  void aSquareWithItsEdgesOnPixelCentersOwnsItsTopAndLeft() {
    scan(SamplePattern.CENTER, point(0.5, 0.5), point(3.5, 0.5), point(3.5, 3.5));
    scan(SamplePattern.CENTER, point(0.5, 0.5), point(3.5, 3.5), point(0.5, 3.5));
    assertThat(picture(5)).containsExactly(".....", "111..", "111..", "111..", ".....");
  }

  @Test
  void aSharedDiagonalGoesToTheTriangleOnItsRight() {
    scan(SamplePattern.CENTER, point(0, 0), point(4, 0), point(4, 4));
    assertThat(picture(4)).containsExactly("...1", "..11", ".111", "1111");
  }

  @Test
  void theTriangleOnTheLeftOfADiagonalLeavesItOut() {
    scan(SamplePattern.CENTER, point(0, 0), point(4, 4), point(0, 4));
    assertThat(picture(4)).containsExactly("111.", "11..", "1...", "....");
  }

  @Test
  void aTriangleOfNoAreaCoversNothing() {
    scan(SamplePattern.CENTER, point(0.5, 0.5), point(1.5, 1.5), point(2.5, 2.5));
    assertThat(picture(3)).containsExactly("...", "...", "...");
  }

  @Test
  void anEdgeThroughThePixelCenterCoversTwoOfFourSamples() {
    scan(SamplePattern.ROTATED_GRID, point(1.5, -20), point(1.5, 20), point(-20, 0));
    assertThat(picture(3)).containsExactly("42.", "42.", "42.");
  }

  /** With one bit, every vertex is on a pixel's center, edge or corner, so ties abound. */
  @Property
  void aRandomMeshCoversEverySampleExactlyOnce(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = Viewport.MAX_SUBPIXEL_BITS) int bits,
      @ForAll boolean antialias) {
    Random random = new Random(seed);
    SamplePattern samples = antialias ? SamplePattern.ROTATED_GRID : SamplePattern.CENTER;
    List<Vector4d[]> mesh = new ArrayList<>();
    mesh.add(new Vector4d[] {point(-SIZE, -1), point(3 * SIZE, -1), point(0, 4 * SIZE)});
    for (int i = 0; i < 40; i++) {
      double steps = 1 << bits;
      splitAt(
          mesh, point(random.nextInt(SIZE << bits) / steps, random.nextInt(SIZE << bits) / steps));
    }
    for (Vector4d[] t : mesh) {
      boolean clockwise = random.nextBoolean();
      scan(samples, t[0], t[clockwise ? 2 : 1], t[clockwise ? 1 : 2]);
    }
    for (int[] row : counts) {
      assertThat(row).containsOnly(samples.count());
    }
  }

  /** Replaces each triangle that touches a point by three that meet there. */
  private static void splitAt(List<Vector4d[]> mesh, Vector4d p) {
    for (Vector4d[] t : List.copyOf(mesh)) {
      if (cross(t[0], t[1], t[2]) > 0
          && cross(t[0], t[1], p) >= 0
          && cross(t[1], t[2], p) >= 0
          && cross(t[2], t[0], p) >= 0) {
        mesh.remove(t);
        for (int k = 0; k < 3; k++) {
          mesh.add(new Vector4d[] {t[k], t[(k + 1) % 3], p});
        }
      }
    }
  }

  private static double cross(Vector4d a, Vector4d b, Vector4d c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  }

  private void scan(SamplePattern samples, Vector4d a, Vector4d b, Vector4d c) {
    new Coverage(new PixelArea(0, 0, SIZE, SIZE), samples)
        .scan(a, b, c, (x, y, mask) -> counts[y][x] += Integer.bitCount(mask));
  }

  /** The counts in the bottom left corner, top row first. */
  private List<String> picture(int size) {
    List<String> rows = new ArrayList<>();
    for (int y = size - 1; y >= 0; y--) {
      StringBuilder row = new StringBuilder();
      Arrays.stream(counts[y], 0, size).forEach(count -> row.append(count == 0 ? "." : count));
      rows.add(row.toString());
    }
    return rows;
  }

  private static Vector4d point(double x, double y) {
    return new Vector4d(x, y, 0, 1);
  }

  @BeforeTry
  void clearCounts() {
    Arrays.stream(counts).forEach(row -> Arrays.fill(row, 0));
  }
}
