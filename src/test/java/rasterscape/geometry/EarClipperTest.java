package rasterscape.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.junit.jupiter.api.Test;
import rasterscape.base.Lists;
import rasterscape.base.Recording;

class EarClipperTest {
  @Test
  void aConcaveOutlineKeepsItsArea() {
    checkAllWays(Points.flat(0, 0, 5, 0, 5, 4, 4, 4, 4, 2, 1, 2, 1, 5, 0, 5), 15);
  }

  @Test
  void straightCornersBecomeVerticesOfTrianglesWithArea() {
    List<Vector2dc> square = Points.flat(0, 0, 1, 0, 2, 0, 2, 1, 2, 2, 1, 2, 0, 2, 0, 1);
    checkAllWays(square, 4);
    assertThat(triangles(square)).allMatch(triangle -> Outlines.signedArea(triangle) > 0);
  }

  @Test
  void repeatedCornersAndSpikesAddNoArea() {
    checkAllWays(Points.flat(0, 0, 0, 0, 4, 0, 7, 0, 4, 0, 4, 4, 4, 4, 2, 2, 4, 4, 0, 4, 0, 0), 16);
  }

  @Test
  void aBridgedHoleStaysOpen() {
    checkAllWays(Points.flat(0, 0, 6, 0, 6, 6, 0, 6, 0, 0, 2, 2, 2, 4, 4, 4, 4, 2, 2, 2), 32);
  }

  @Test
  void aBentCorridorWithoutWidthStaysEmpty() {
    checkAllWays(Points.flat(0, 0, 2, 0, 2, 2, 4, 2, 4, 4, 6, 4, 6, 6, 4, 4, 4, 2, 2, 2), 4);
  }

  @Test
  void fewerThanThreeCornersGiveNoTriangle() {
    assertThat(triangles(Points.flat())).isEmpty();
    assertThat(triangles(Points.flat(0, 0, 1, 1))).isEmpty();
  }

  @Property
  void aStarKeepsItsArea(@ForAll long seed, @ForAll @IntRange(min = 3, max = 40) int count) {
    double[] radii = new Random(seed).doubles(count, 0.2, 5).toArray();
    double angle = 2 * Math.PI / count;
    List<Vector2dc> star = new ArrayList<>();
    double area = 0;
    for (int i = 0; i < count; i++) {
      star.add(new Vector2d(Math.cos(i * angle), Math.sin(i * angle)).mul(radii[i]).add(5, 5));
      area += radii[i] * radii[(i + 1) % count] * Math.sin(angle) / 2;
    }
    checkTiling(star, area);
  }

  /**
   * Grows an outline by one square at a time, over an edge. Where it meets itself, it touches along
   * whole edges and encloses holes. Most of its corners are straight or repeated.
   */
  @Property(tries = 500)
  void squaresJoinedAtRandomAreTiled(@ForAll long seed, @ForAll boolean clockwise) {
    Random random = new Random(seed);
    List<Vector2dc> outline = Points.flat(3, 3, 4, 3, 4, 4, 3, 4);
    Set<Integer> squares = new HashSet<>(Set.of(3 * 7 + 3));
    for (int i = 0; i < 90; i++) {
      int at = random.nextInt(outline.size());
      Vector2dc from = outline.get(at);
      Vector2dc to = Outlines.corner(outline, at + 1);
      Vector2d out = new Vector2d(to.y() - from.y(), from.x() - to.x());
      Vector2d center = new Vector2d(from).add(to).add(out).mul(0.5);
      boolean onGrid = center.distance(3.5, 3.5) < 3.7;
      if (onGrid && squares.add((int) center.y * 7 + (int) center.x)) {
        outline.addAll(at + 1, List.of(new Vector2d(from).add(out), new Vector2d(to).add(out)));
      }
    }
    if (clockwise) {
      Collections.reverse(outline);
    }
    checkTiling(outline, squares.size());
  }

  @Property
  void anyScribbleEndsWithItsSignedAreaKept(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 30) int count) {
    List<Vector2dc> scribble =
        Points.flat(new Random(seed).ints(2L * count, 0, 5).asDoubleStream().toArray());
    List<List<Vector2dc>> triangles = triangles(scribble);
    assertThat(triangles).hasSize(count - 2);
    assertThat(triangles.stream().mapToDouble(Outlines::signedArea).sum())
        .isCloseTo(Outlines.signedArea(scribble), within(1e-9));
  }

  @Test
  void evenCornersThatAreNoNumbersEnd() {
    assertThat(triangles(Points.flat(0, 0, Double.NaN, 1, 2, 2, 1, Double.POSITIVE_INFINITY, 0, 3)))
        .hasSize(3);
  }

  /** From every starting corner, in both directions. */
  private static void checkAllWays(List<Vector2dc> corners, double area) {
    List<Vector2dc> outline = new ArrayList<>(corners);
    for (int i = 0; i < corners.size(); i++) {
      Collections.rotate(outline, 1);
      for (int way = 0; way < 2; way++) {
        Collections.reverse(outline);
        checkTiling(outline, area);
      }
    }
  }

  /** The triangles run as the outline does, have its area, and cover what Java 2D says is in it. */
  private static void checkTiling(List<Vector2dc> outline, double area) {
    List<List<Vector2dc>> triangles = triangles(outline);
    double sense = Math.signum(Outlines.signedArea(outline));
    double[] areas = triangles.stream().mapToDouble(t -> sense * Outlines.signedArea(t)).toArray();
    assertThat(areas).hasSize(outline.size() - 2);
    assertThat(Arrays.stream(areas).min().orElseThrow()).as("%s", outline).isGreaterThan(-1e-12);
    assertThat(Arrays.stream(areas).sum()).isCloseTo(area, within(1e-9));
    Path2D whole = path(outline);
    List<Path2D> parts = Lists.map(triangles, EarClipperTest::path);
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      double x = 10 * random.nextDouble();
      double y = 10 * random.nextDouble();
      assertThat(parts.stream().filter(part -> part.contains(x, y)).count())
          .isEqualTo(whole.contains(x, y) ? 1 : 0);
    }
  }

  private static Path2D path(List<Vector2dc> corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(corners.get(0).x(), corners.get(0).y());
    corners.forEach(corner -> path.lineTo(corner.x(), corner.y()));
    return path;
  }

  private static List<List<Vector2dc>> triangles(List<Vector2dc> outline) {
    int[] indices = EarClipper.triangulate(outline, Recording.OFF).indices();
    return IntStream.range(0, indices.length / 3)
        .mapToObj(i -> Arrays.stream(indices, 3 * i, 3 * i + 3).mapToObj(outline::get).toList())
        .toList();
  }
}
