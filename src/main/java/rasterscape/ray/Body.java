package rasterscape.ray;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.geometry.Analytic;
import rasterscape.geometry.Box;
import rasterscape.scene.Draw;
import rasterscape.scene.Motion;

/** A draw that rays can hit. They are taken to its object space, so any transform will do. */
final class Body {
  final Draw draw;

  /** About how far its numbers reach, in world units. */
  final double size;

  private final int number;
  private final @Nullable MeshTree tree;
  private final Matrix4dc objectFromWorld;

  /** The tree is null for an analytic surface. */
  Body(Draw draw, int number, @Nullable MeshTree tree) {
    this.draw = draw;
    this.number = number;
    this.tree = tree;
    this.objectFromWorld = new Matrix4d(draw.worldFromObject()).invert();
    Box bounds = draw.mesh().vertices().bounds();
    size =
        new Vector3d(bounds.min).mulPosition(draw.worldFromObject()).length()
            + new Vector3d(bounds.max).mulPosition(draw.worldFromObject()).length();
  }

  Matrix4dc objectFromWorld(double time) {
    Motion motion = draw.motion();
    return motion == null
        ? objectFromWorld
        : motion.at(time, draw.worldFromObject(), new Matrix4d()).invert();
  }

  /**
   * Moves a hit here if this is nearer. With {@code any}, it need not be the nearest place of this.
   */
  boolean intersect(Vector3dc origin, Vector3dc direction, double time, boolean any, Hit hit) {
    // The direction is not normalized again, so t means the same in both spaces.
    Matrix4dc inward = objectFromWorld(time);
    Vector3d o = new Vector3d(origin).mulPosition(inward);
    Vector3d d = new Vector3d(direction).mulDirection(inward);
    double before = hit.t;
    Analytic analytic = draw.analytic();
    if (tree != null) {
      tree.intersect(o, d, any, hit);
    } else if (analytic != null) {
      double[] crossings = new double[Analytic.MOST_CROSSINGS];
      for (int i = analytic.crossings(o, d, crossings) - 1; i >= 0; i--) {
        if (crossings[i] > 0 && crossings[i] < hit.t) {
          hit.t = crossings[i];
          hit.triangle = -1;
        }
      }
    }
    hit.draw = hit.t < before ? number : hit.draw;
    return hit.t < before;
  }
}
