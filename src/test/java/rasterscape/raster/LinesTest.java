package rasterscape.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Vector2dc;
import org.junit.jupiter.api.Test;
import rasterscape.base.Recording;

class LinesTest {
  private static final List<Consumer<Lines>> METHODS =
      List.of(Lines::dda, Lines::midpoint, Lines::bresenham);

  @Test
  void everyMethodStaysWithinHalfAPixelInAllOctants() {
    for (Consumer<Lines> method : METHODS) {
      for (int across = -17; across <= 17; across++) {
        for (int up = -17; up <= 17; up++) {
          checkLine(method, 3, -2, across, up);
        }
      }
    }
  }

  @Property(tries = 30)
  void soDoLongLines(
      @ForAll @IntRange(min = -2000, max = 2000) int across,
      @ForAll @IntRange(min = -2000, max = 2000) int up) {
    METHODS.forEach(method -> checkLine(method, -40, 700, across, up));
  }

  @Test
  void bresenhamMatchesALineWorkedByHand() {
    assertThat(plotted(Lines::bresenham, 5, 2, 1)).containsExactly(0.0, 0.0, 1.0, 1.0, 2.0, 2.0);
    assertThat(plotted(Lines::bresenham, 5, 2, 2))
        .containsExactly(-1.0, 3.0, -3.0, 1.0, -5.0, -1.0);
  }

  @Property
  void dIsTheImplicitLineAtTheMidpointAndBresenhamDoublesIt(
      @ForAll @IntRange(max = 40) int dy, @ForAll @IntRange(max = 40) int more) {
    int dx = dy + more;
    List<Double> ys = plotted(Lines::midpoint, dx, dy, 1);
    List<Double> halves = plotted(Lines::midpoint, dx, dy, 2);
    List<Double> wholes = plotted(Lines::bresenham, dx, dy, 2);
    assertThat(plotted(Lines::bresenham, dx, dy, 1)).isEqualTo(ys);
    for (int x = 0; x <= dx; x++) {
      double implicit = dy * (x + 1) - dx * (ys.get(x) + 0.5);
      assertThat(halves.get(x)).isEqualTo(implicit);
      assertThat(wholes.get(x)).isEqualTo(2 * implicit);
    }
  }

  @Test
  void theMisprintOfAHalvedStartValueStraysFromTheLine() {
    int dx = 10;
    int dy = 1;
    List<Double> misprinted = new ArrayList<>();
    int d = (2 * dy - dx) / 2;
    double y = 0;
    for (int x = 0; x <= dx; x++) {
      misprinted.add(y);
      y += d > 0 ? 1 : 0;
      d += d > 0 ? 2 * (dy - dx) : 2 * dy;
    }
    // At x = 4 the line is at 0.4.
    assertThat(misprinted.get(4)).isEqualTo(1);
    assertThat(plotted(Lines::bresenham, dx, dy, 1).get(4)).isEqualTo(0);
  }

  @Test
  void aTieGoesStraightExceptInDda() {
    assertThat(plotted(Lines::bresenham, 2, 1, 1)).containsExactly(0.0, 0.0, 1.0);
    assertThat(plotted(Lines::dda, 2, 1, 1)).containsExactly(0.0, 1.0, 1.0);
  }

  private static void checkLine(Consumer<Lines> method, int x, int y, int across, int up) {
    Lines line = new Lines(x, y, x + across, y + up, new Recording());
    method.accept(line);
    List<Vector2dc> pixels = line.pixels();
    int length = Math.max(Math.abs(across), Math.abs(up));
    assertThat(pixels).hasSize(length + 1);
    double worst = 0;
    for (int i = 0; i <= length; i++) {
      double t = (double) i / Math.max(length, 1);
      worst = Math.max(worst, pixels.get(i).distance(x + t * across, y + t * up));
    }
    assertThat(worst).as("%d across, %d up", across, up).isLessThan(0.5 + 1e-9);
  }

  /** One of the values of each plotted pixel. */
  private static List<Double> plotted(Consumer<Lines> method, int dx, int dy, int value) {
    Recording recording = new Recording();
    method.accept(new Lines(0, 0, dx, dy, recording));
    return recording.moments().stream()
        .filter(moment -> moment.is(Lines.PLOT))
        .map(moment -> moment.value(value))
        .toList();
  }
}
