package rasterscape.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import rasterscape.diagram.Rect;
import rasterscape.scene.Scenes;
import rasterscape.settings.Settings;

class OrbitTest {
  private final Settings settings = Scenes.settings("lab=transform&preset=cylinder");
  private final Orbit orbit =
      new Orbit(
          new Rect(0, 0, 1, 1), CameraSettings.EYE, new Vector3d(1, 2, 13), new Vector3d(1, 2, 3));

  @Test
  void quarterTurnToTheRightLeadsFromPlusZToPlusX() {
    assertThat(orbit.turn(settings, Math.PI / 2, 0, 2).text(CameraSettings.EYE))
        .isEqualTo("21,2,3");
  }

  @Test
  void eyeStopsShortOfStraightUp() {
    Settings above = orbit.turn(settings, 0, 3, 1);

    assertThat(above.get(CameraSettings.EYE).z())
        .isCloseTo(3 + 10 * Math.cos(Math.toRadians(89)), within(1e-3));
  }
}
