package rasterscape.ray;

import java.util.Objects;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.geometry.Analytic;
import rasterscape.geometry.Box;
import rasterscape.scene.Draw;
import rasterscape.scene.Motion;

/** A draw that rays can hit. They are taken to its object space, so any transform will do. */
final class Body {
  /** More than the share by which a number may be off once it is stored in 32 bits. */
  private static final double FLOAT_ROUNDING = 2e-7;

  /** Axes that span less than this share of the volume that they could, span it by rounding. */
  private static final double LEAST_VOLUME = 1e-14;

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

  /** Whether its transform has no inverse, so that no ray can be taken to it. */
  boolean isSingular() {
    Vector3d x = new Vector3d(1, 0, 0).mulDirection(draw.worldFromObject());
    Vector3d y = new Vector3d(0, 1, 0).mulDirection(draw.worldFromObject());
    Vector3d z = new Vector3d(0, 0, 1).mulDirection(draw.worldFromObject());
    return !(Math.abs(x.normalize().cross(y.normalize()).dot(z.normalize())) > LEAST_VOLUME);
  }

  /** Whether it neither moves nor goes on without end. */
  boolean staysInBox() {
    Analytic analytic = draw.analytic();
    return draw.motion() == null && (analytic == null || analytic.kind() != Analytic.Kind.PLANE);
  }

  /** Writes a box around it, in world space. */
  void bound(float[] boxes, int box) {
    float[] own = tree == null ? analyticBox() : tree.hierarchy.boxes;
    Boxes.clear(boxes, box);
    for (int k = 0; k < 8; k++) {
      Vector3d corner =
          new Vector3d(own[k % 2 * 3], own[1 + k / 2 % 2 * 3], own[2 + k / 4 * 3])
              .mulPosition(draw.worldFromObject());
      double margin = FLOAT_ROUNDING * corner.length();
      for (int axis = 0; axis < 3; axis++) {
        double at = corner.get(axis);
        Boxes.widen(boxes, box, axis, (float) (at - margin), (float) (at + margin));
      }
    }
  }

  /** All but a polygon lie in the cube from -1 to 1. */
  private float[] analyticBox() {
    Analytic analytic = Objects.requireNonNull(draw.analytic());
    float reach = 1;
    for (Vector2dc corner : analytic.outline()) {
      reach = (float) Math.max(reach, corner.length());
    }
    float depth = analytic.isFlat() ? 0 : 1;
    return new float[] {-reach, -reach, -depth, reach, reach, depth};
  }

  Matrix4dc objectFromWorld(double time) {
    return draw.motion() == null ? objectFromWorld : objectFromWorld(time, new Matrix4d());
  }

  private Matrix4dc objectFromWorld(double time, Matrix4d room) {
    Motion motion = draw.motion();
    return motion == null
        ? objectFromWorld
        : motion.at(time, draw.worldFromObject(), room).invert();
  }

  boolean blocks(Vector3dc origin, Vector3dc direction, double time, Hit hit) {
    return draw.material().lit() && intersect(origin, direction, time, true, hit);
  }

  /**
   * Moves a hit here if this is nearer. With {@code any}, it need not be the nearest place of this.
   */
  boolean intersect(Vector3dc origin, Vector3dc direction, double time, boolean any, Hit hit) {
    // The direction is not normalized again, so t means the same in both spaces.
    Matrix4dc inward = objectFromWorld(time, hit.inward);
    Vector3d o = hit.origin.set(origin).mulPosition(inward);
    Vector3d d = hit.direction.set(direction).mulDirection(inward);
    double before = hit.t;
    Analytic analytic = draw.analytic();
    if (tree != null) {
      tree.intersect(o, d, any, hit);
    } else if (analytic != null) {
      for (int i = analytic.crossings(o, d, hit.crossings) - 1; i >= 0; i--) {
        if (hit.crossings[i] > 0 && hit.crossings[i] < hit.t) {
          hit.t = hit.crossings[i];
          hit.triangle = -1;
        }
      }
    }
    hit.draw = hit.t < before ? number : hit.draw;
    return hit.t < before;
  }
}
