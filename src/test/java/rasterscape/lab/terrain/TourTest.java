package rasterscape.lab.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.camera.Camera;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Studio;
import rasterscape.scene.Scenes;
import rasterscape.settings.Settings;

class TourTest {
  private final Studio studio = new TerrainLab().openStudio();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "preset=landscape&grid=128",
        "preset=endless&grid=64",
        "preset=plain&eye=0,-5,0&target=0,-5,0&up=0,-1,0"
      })
  void theTourKeepsMovingSmoothlyAboveTheGround(String query) {
    Settings settings = Scenes.settings(query + "&tour=on&keep-above=on");
    studio.prepare(settings).finish();
    assertThat(studio.isAnimated(settings)).isTrue();
    settings = studio.advance(settings, 10);
    for (int step = 0; step < 1200; step++) {
      Camera before = CameraSettings.camera(settings);
      settings = studio.advance(settings, 0.1);
      Camera after = CameraSettings.camera(settings);
      Vector3dc eye = after.eye();
      assertThat(eye.y()).isGreaterThan(studio.lowestEye(settings, eye.x(), eye.z()) - 1e-3);
      assertThat(eye.distance(before.eye())).isBetween(0.3, 1.5);
      assertThat(Math.toDegrees(after.back().angle(before.back()))).isLessThan(3);
      assertThat(after.trueUp().y).isGreaterThan(0.7);
    }
  }

  @Test
  void thePathDoesNotDependOnTheFrameRate() {
    Settings start = Scenes.settings("grid=64&tour=on");
    studio.prepare(start).finish();
    Settings smooth = start;
    for (int frame = 0; frame < 600; frame++) {
      smooth = studio.advance(smooth, 1.0 / 60);
    }
    // Within 1% of the 40 units flown.
    assertThat(
            smooth
                .get(CameraSettings.EYE)
                .distance(studio.advance(start, 10).get(CameraSettings.EYE)))
        .isLessThan(0.4);
  }

  @Test
  void theLowestEyeIsJustAboveTheGroundOrTheWater() {
    Settings ramp = Scenes.withMap("relief=10&water-level=0.3&near=0.1", "0 1\n0 1\n");
    studio.prepare(ramp).finish();
    // A clearance of 0.6, over the ground 0.3 farther up the ramp.
    assertThat(studio.lowestEye(ramp, 20, 0)).isCloseTo(7.03 + 0.6, within(1e-9));
    assertThat(studio.lowestEye(ramp, -40, 0)).isCloseTo(3 + 0.6, within(1e-9));
    assertThat(studio.lowestEye(ramp.with(TerrainSettings.KEEP_ABOVE, false), 20, 0))
        .isNegative()
        .isInfinite();
  }
}
