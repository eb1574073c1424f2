package rasterscape.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import org.junit.jupiter.api.Test;
import rasterscape.base.Lists;
import rasterscape.color.Encoding;
import rasterscape.color.Srgb;

class CubeMapTest {
  private static final int SIDE = 8;

  /** Table 3.21 of OpenGL ES 3.0: the face, then sc, tc and ma. */
  private static double[] byTheTable(Vector3dc r) {
    double x = r.x();
    double y = r.y();
    double z = r.z();
    if (Math.abs(x) > Math.max(Math.abs(y), Math.abs(z))) {
      return x > 0 ? new double[] {0, -z, -y, x} : new double[] {1, z, -y, x};
    }
    if (Math.abs(y) > Math.abs(z)) {
      return y > 0 ? new double[] {2, x, z, y} : new double[] {3, x, -z, y};
    }
    return z > 0 ? new double[] {4, x, -y, z} : new double[] {5, -x, -y, z};
  }

  private static Vector3d anyDirection(long seed) {
    Random random = new Random(seed);
    return new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  @Property(tries = 300)
  void aDirectionReadsTheFaceAndTexelThatTheStandardSays(@ForAll long seed) {
    Image numbered = Image.painted(SIDE, 6 * SIDE, (x, y) -> (y / SIDE) << 16 | x << 8 | y % SIDE);
    Vector3d direction = anyDirection(seed);
    double[] row = byTheTable(direction);

    Vector4dc texel =
        new Sampler(null)
            .texture(
                Texture.layered("", numbered, Texture.Kind.CUBE), TextureFilter.NEAREST, direction);

    assertThat(Lists.map(Lists.of(texel).subList(0, 3), Srgb::encodeToByte))
        .containsExactly(
            (int) row[0],
            (int) (SIDE * (row[1] / Math.abs(row[3]) + 1) / 2),
            (int) (SIDE * (row[2] / Math.abs(row[3]) + 1) / 2));
  }

  @Property(tries = 100)
  void theFilterRunsOnAcrossTheEdgeOfAFace(
      @ForAll @DoubleRange(min = -0.8, max = 0.8) double along) {
    Texture cube =
        Texture.layered(
            "",
            Image.painted(SIDE, 6 * SIDE, (x, y) -> y < SIDE ? 0xffffff : 0),
            Texture.Kind.CUBE);
    for (double past : new double[] {-1e-9, 1e-9}) {
      assertThat(
              new Sampler(null)
                  .texture(cube, TextureFilter.BILINEAR, new Vector3d(1, along, 1 + past))
                  .x())
          .isCloseTo(0.5, within(1e-6));
    }
  }

  @Test
  void aPanoramaHasItsMiddleAheadItsRightToTheRightAndItsTopAbove() {
    Image image = Image.painted(64, 32, (x, y) -> (4 * x + 2) << 16 | (8 * y + 4) << 8);
    Texture cube = CubeMaps.ofPanorama(Texture.of("", image, Encoding.SRGB), 16);
    Function<Vector3dc, List<Integer>> codes =
        way ->
            Lists.map(
                Lists.of(new Sampler(null).texture(cube, TextureFilter.BILINEAR, way)),
                Srgb::encodeToByte);

    assertThat(codes.apply(new Vector3d(0, 0, -1)).get(0)).isCloseTo(128, within(2));
    assertThat(codes.apply(new Vector3d(1, 0, 0)).get(0)).isCloseTo(192, within(2));
    assertThat(codes.apply(new Vector3d(0, 1, -1)).get(1)).isCloseTo(192, within(3));
  }
}
