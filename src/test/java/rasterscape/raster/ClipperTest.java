package rasterscape.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import org.junit.jupiter.api.Test;

class ClipperTest {
  private final Clipper clipper = new Clipper();

  @Test
  void aCornerBeyondTheNearPlaneBecomesTwo() {
    int count =
        clipper.clip(
            new Vector4d(0, 0, -3, 1), new Vector4d(0.8, 0, 1, 1), new Vector4d(0, 0.8, 1, 1));
    assertThat(IntStream.range(0, count).mapToObj(clipper::corner))
        .containsExactly(
            new Vector4d(0.4, 0, -1, 1),
            new Vector4d(0.8, 0, 1, 1),
            new Vector4d(0, 0.8, 1, 1),
            new Vector4d(0, 0.4, -1, 1));
  }

  @Test
  void aTriangleAroundTheViewBecomesItsFourCorners() {
    int count =
        clipper.clip(
            new Vector4d(-9, -7, 0, 1), new Vector4d(9, -7, 0, 1), new Vector4d(0, 9, 0, 1));
    assertThat(count).isEqualTo(4);
    for (int i = 0; i < count; i++) {
      assertThat(Math.abs(clipper.corner(i).x())).isCloseTo(1, within(1e-12));
      assertThat(Math.abs(clipper.corner(i).y())).isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void aTriangleBehindTheEyeVanishes() {
    assertThat(
            clipper.clip(
                new Vector4d(0, 0, -2, -1),
                new Vector4d(0.5, 0, -2, -1),
                new Vector4d(0, 0.5, -2, -1)))
        .isZero();
  }

  @Property
  void whatIsLeftLiesInTheViewVolume(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Vector4d> point =
        () ->
            new Vector4d(
                random.nextGaussian(),
                random.nextGaussian(),
                random.nextGaussian(),
                1 + random.nextGaussian());
    int count = clipper.clip(point.get(), point.get(), point.get());
    assertThat(count).isIn(0, 3, 4, 5, 6, 7, 8, 9);
    for (int i = 0; i < count; i++) {
      Vector4dc p = clipper.corner(i);
      assertThat(Math.max(Math.abs(p.x()), Math.max(Math.abs(p.y()), Math.abs(p.z()))))
          .isLessThanOrEqualTo(p.w() + 1e-12);
    }
  }
}
