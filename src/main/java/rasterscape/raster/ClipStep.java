package rasterscape.raster;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.base.Lists;
import rasterscape.base.Recording;
import rasterscape.geometry.Points;

/**
 * One moment of a {@link Clipper}'s work on a triangle. Each corner is given by its weights on the
 * triangle's three vertices, from which its position and any other attribute follow.
 *
 * @param plane an index into {@link Clipper#PLANES}
 * @param polygon what that plane was given
 * @param kept what it has handed on so far
 */
public record ClipStep(
    Recording.Moment moment, int plane, List<Vector3dc> polygon, List<Vector3dc> kept) {
  /** The first of the planes that are the screen's border. */
  private static final int LEFT = 2;

  /** The steps for three vertices in clip space. The last has the result. */
  public static List<ClipStep> all(List<Vector4dc> vertices) {
    return from(0, vertices);
  }

  /** The steps of the faulty shortcut: divide by w first, then clip to the screen's border. */
  public static List<ClipStep> afterDividing(List<Vector4dc> vertices) {
    return from(LEFT, Lists.map(vertices, v -> new Vector4d(divide(v), 1)));
  }

  /** Normalized device coordinates, as the rasterizer finds them. */
  public static Vector3d divide(Vector4dc clip) {
    return Viewport.divide(clip, new Vector3d());
  }

  /** The value at a corner of an attribute that has these values at the three vertices. */
  public static Vector3d mix(Vector3dc weights, List<Vector3dc> values) {
    return new Vector3d(weights).mul(new Matrix3d(values.get(0), values.get(1), values.get(2)));
  }

  private static List<ClipStep> from(int firstPlane, List<Vector4dc> vertices) {
    Recording recording = new Recording();
    new Clipper(recording).clip(vertices.get(0), vertices.get(1), vertices.get(2), firstPlane);
    List<ClipStep> steps = new ArrayList<>();
    List<Vector3dc> polygon = Points.inSpace(1, 0, 0, 0, 1, 0, 0, 0, 1);
    List<Vector3dc> kept = new ArrayList<>();
    int plane = firstPlane;
    for (Recording.Moment moment : recording.moments()) {
      if (moment.is(Clipper.KEEP)) {
        kept.add(polygon.get(moment.integer(0)));
      } else if (moment.is(Clipper.CUT)) {
        Vector3d inner = new Vector3d(polygon.get(moment.integer(0)));
        kept.add(inner.lerp(polygon.get(moment.integer(1)), moment.value(4)));
      }
      ClipStep step = new ClipStep(moment, plane, polygon, new ArrayList<>(kept));
      steps.add(step);
      if (moment.is(Clipper.DONE)) {
        polygon = step.kept;
        kept.clear();
        plane++;
      }
    }
    return steps;
  }
}
