package rasterscape.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.image.Image;

class HorizonMapTest {
  /** Level ground of 64 × 64 cells, with a cliff 10 high from column 40 eastward. */
  private static Image horizons(double azimuthDegrees) {
    float[] samples = new float[65 * 65];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = i % 65 >= 40 ? 1 : 0;
    }
    Terrain terrain = new BoundedTerrain(HeightField.of(samples, 65, 0, 1).withRelief(10), 1, 1);
    terrain.prepare(new Vector3d(), Math.toRadians(azimuthDegrees)).finish();
    return terrain.regions().get(0).horizonMap(terrain.anchor()).texture().level(0);
  }

  @Test
  void towardACliffTheHorizonIsTheAngleUpToItsEdge() {
    Image map = horizons(90);
    for (int column = 0; column < 40; column++) {
      // The march may step over the edge, and land up to a quarter farther on.
      double exact = Math.toDegrees(Math.atan2(10, 40 - column));
      double least = Math.toDegrees(Math.atan2(10, 1.25 * (40 - column)));
      assertThat(map.channel(column, 32, 0) * 90.0 / 255).isBetween(least - 0.2, exact + 0.2);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 180, 270})
  void alongTheCliffOrAwayFromItTheHorizonIsLevel(double azimuth) {
    assertThat(horizons(azimuth).channel(30, 32, 0)).isZero();
  }

  @Test
  void theSkyIsOpenExceptAtTheFootOfTheCliff() {
    Image map = horizons(90);
    assertThat(map.channel(10, 32, 1)).isEqualTo(255);
    assertThat(map.channel(41, 32, 1)).isEqualTo(255);
    assertThat(map.channel(39, 32, 1)).isLessThan(128);
  }
}
