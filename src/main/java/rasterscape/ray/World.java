package rasterscape.ray;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.joml.Vector3dc;
import rasterscape.base.Task;
import rasterscape.scene.Draw;

/** A scene's draws, ready for rays. Any number of threads may search it at once. */
public final class World {
  private final List<Body> bodies = new ArrayList<>();

  private World() {}

  /** Builds the trees that these draws need, unless they are among those that are kept. */
  public static Task<World> of(List<Draw> draws, MeshTrees trees) {
    World world = new World();
    IntConsumer add =
        i -> {
          Draw draw = draws.get(i);
          world.bodies.add(
              new Body(draw, i, draw.analytic() == null ? trees.of(draw.mesh()) : null));
        };
    return Task.loop(draws.size(), add, () -> world);
  }

  /**
   * Finds the first thing that a ray meets before {@code hit.t}, and tells whether there is one.
   */
  public boolean closest(Vector3dc origin, Vector3dc direction, double time, Hit hit) {
    boolean found = false;
    for (int i = 0; i < bodies.size(); i++) {
      found |= bodies.get(i).intersect(origin, direction, time, false, hit);
    }
    return found;
  }

  /**
   * Finds anything that stops light before {@code hit.t}. What is unlit, such as a marker, does
   * not.
   */
  public boolean blocks(Vector3dc origin, Vector3dc direction, double time, Hit hit) {
    for (int i = 0; i < bodies.size(); i++) {
      Body body = bodies.get(i);
      if (body.draw.material().lit() && body.intersect(origin, direction, time, true, hit)) {
        return true;
      }
    }
    return false;
  }

  Body body(int draw) {
    return bodies.get(draw);
  }
}
