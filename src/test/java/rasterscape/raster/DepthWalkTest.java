package rasterscape.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import rasterscape.base.Recording;
import rasterscape.geometry.MeshBuilder;
import rasterscape.geometry.Points;
import rasterscape.image.Image;
import rasterscape.scene.Draw;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scenes;
import rasterscape.shading.Views;

class DepthWalkTest {
  private static final int SIZE = 16;
  private static final PixelArea AREA = new PixelArea(0, 0, SIZE, SIZE);

  @Test
  void steppedDepthFollowsThePlane() {
    Recording recording = new Recording();
    // z = 0.05 x - 0.025 y + 0.4
    new DepthWalk(AREA, true, recording).draw(0, Points.inSpace(0, 0, 0.4, 8, 0, 0.8, 0, 8, 0.2));
    Recording.Moment plane = recording.moments().get(1);
    assertThat(new double[] {plane.value(1), plane.value(2), plane.value(3)})
        .containsExactly(new double[] {0.05, -0.025, 0.4}, within(1e-12));
    assertThat(recording.moments().stream().filter(moment -> moment.is(DepthWalk.STEP)))
        .hasSize(21)
        .allSatisfy(
            step ->
                assertThat(step.value(3))
                    .isCloseTo(
                        0.05 * (step.value(1) + 0.5) - 0.025 * (step.value(2) + 0.5) + 0.4,
                        within(1e-9)));
  }

  @Test
  void noAreaDrawsNothing() {
    Recording recording = new Recording();
    new DepthWalk(AREA, true, recording).draw(0, Points.inSpace(0, 0, 0.4, 4, 4, 0.8, 8, 8, 0.2));
    assertThat(recording.moments())
        .extracting(Recording.Moment::event)
        .containsExactly(DepthWalk.CLEAR);
  }

  @Property(tries = 100)
  void anyOrderGivesTheRasterizersPicture(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<Vector3dc>> triangles = new ArrayList<>();
    Draw[] draws = new Draw[4];
    for (int i = 0; i < draws.length; i++) {
      List<Vector3dc> window = new ArrayList<>();
      List<Vector3dc> view = new ArrayList<>();
      for (int k = 0; k < 3; k++) {
        double x = 1 + random.nextInt(56) / 4.0;
        double y = 1 + random.nextInt(56) / 4.0;
        double distance = 1 + 4 * random.nextDouble();
        // The window depth between planes at 0.1 and 100.
        window.add(new Vector3d(x, y, (10 - 1 / distance) / (10 - 0.01)));
        view.add(new Vector3d(2 * x / SIZE - 1, 2 * y / SIZE - 1, -1).mul(distance));
      }
      triangles.add(window);
      draws[i] = Scenes.draw(new MeshBuilder().face(view).build(), i);
    }
    Image frame =
        Rasterizer.render(
            Scenes.square(SIZE, Pipeline.showing(Pipeline.View.TRIANGLES).withCull(false), draws),
            8);
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
    Collections.shuffle(order, random);
    DepthWalk walk = new DepthWalk(AREA, true, Recording.OFF);
    order.forEach(i -> walk.draw(i, triangles.get(i)));
    for (int y = 0; y < SIZE; y++) {
      for (int x = 0; x < SIZE; x++) {
        assertThat(Views.triangleColor(walk.triangleAt(x, y)))
            .isEqualTo(frame.rgb(x, SIZE - 1 - y));
      }
    }
  }
}
