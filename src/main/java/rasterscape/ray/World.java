package rasterscape.ray;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;
import rasterscape.scene.Draw;

/**
 * A scene's draws, ready for rays: a hierarchy of bodies, in which each mesh has one of its own.
 * Any number of threads may search it at once.
 */
public final class World {
  /** One for each draw. */
  private final List<Body> bodies;

  /** The items of the hierarchy. */
  private final Body[] boxed;

  /** Those that no box holds, which every ray has to try. */
  private final Body[] loose;

  private final Hierarchy hierarchy;

  private World(List<Body> bodies, List<Body> boxed, List<Body> loose, Hierarchy hierarchy) {
    this.bodies = bodies;
    this.boxed = boxed.toArray(new Body[0]);
    this.loose = loose.toArray(new Body[0]);
    this.hierarchy = hierarchy;
  }

  /** Builds the trees that these draws need, unless they are among those that are kept. */
  public static Task<World> of(List<Draw> draws, MeshTrees trees) {
    trees.keepOnly(draws);
    List<Body> bodies = new ArrayList<>();
    return Task.each(
            new ArrayList<>(draws),
            draw ->
                draw.analytic() == null
                    ? trees.of(draw.mesh()).map(tree -> add(bodies, draw, tree))
                    : Task.done(add(bodies, draw, null)))
        .then(0.98, ready -> over(bodies));
  }

  private static boolean add(List<Body> bodies, Draw draw, @Nullable MeshTree tree) {
    return bodies.add(new Body(draw, bodies.size(), tree));
  }

  private static Task<World> over(List<Body> bodies) {
    List<Body> boxed = new ArrayList<>();
    List<Body> loose = new ArrayList<>();
    for (Body body : bodies) {
      if (!body.isSingular()) {
        (body.staysInBox() ? boxed : loose).add(body);
      }
    }
    float[] boxes = new float[boxed.size() * Boxes.STRIDE];
    for (int i = 0; i < boxed.size(); i++) {
      boxed.get(i).bound(boxes, i);
    }
    return new HierarchyBuilder(boxes).map(hierarchy -> new World(bodies, boxed, loose, hierarchy));
  }

  /**
   * Finds the first thing that a ray meets before {@code hit.t}, and tells whether there is one.
   */
  public boolean closest(Vector3dc origin, Vector3dc direction, double time, Hit hit) {
    boolean found = false;
    for (Body body : loose) {
      found |= body.intersect(origin, direction, time, false, hit);
    }
    hit.bodies.start(hierarchy, origin, direction);
    for (int i; (i = hit.bodies.next(hierarchy, hit)) >= 0; ) {
      found |= boxed[hierarchy.items[i]].intersect(origin, direction, time, false, hit);
    }
    return found;
  }

  /**
   * Finds anything that stops light before {@code hit.t}. What is unlit, such as a marker, does
   * not.
   */
  public boolean blocks(Vector3dc origin, Vector3dc direction, double time, Hit hit) {
    for (Body body : loose) {
      if (body.blocks(origin, direction, time, hit)) {
        return true;
      }
    }
    hit.bodies.start(hierarchy, origin, direction);
    for (int i; (i = hit.bodies.next(hierarchy, hit)) >= 0; ) {
      if (boxed[hierarchy.items[i]].blocks(origin, direction, time, hit)) {
        return true;
      }
    }
    return false;
  }

  Body body(int draw) {
    return bodies.get(draw);
  }
}
