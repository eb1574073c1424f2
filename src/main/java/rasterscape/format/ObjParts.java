package rasterscape.format;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Recording;
import rasterscape.base.Task;
import rasterscape.geometry.EarClipper;

/** Cuts polygons into triangles, material by material, and deals these out to parts. */
final class ObjParts {
  /** What a corner costs, in the unit of {@link Steps#SIZE}. */
  private static final int CORNER_WORK = 4;

  private final Polygons polygons;
  private final PartBuilder builder;
  private final List<ObjFile.Part> parts = new ArrayList<>();
  private final Iterator<Map.Entry<String, int[]>> materials;
  private final Vector3d normal = new Vector3d();
  private final Vector3d point = new Vector3d();
  private final Vector3d edge = new Vector3d();
  private final Vector3d nextEdge = new Vector3d();
  private String material = "";

  /** The face whose turn it is, or -1 after the last of a material. */
  private int face = -1;

  private int cornersDone;

  /** At work on that face, if it is not convex. */
  private @Nullable EarClipper clipper;

  private ObjParts(Polygons polygons) {
    this.polygons = polygons;
    builder = new PartBuilder(polygons);
    materials = polygons.materials.entrySet().iterator();
  }

  static Task<List<ObjFile.Part>> of(Polygons polygons) {
    ObjParts cutter = new ObjParts(polygons);
    return Steps.repeat(cutter::step, cutter::progress, () -> cutter.parts);
  }

  private double progress() {
    double clipped = clipper == null ? 0 : clipper.progress() * cornerCount();
    return (cornersDone + clipped) / polygons.cornerCount();
  }

  private boolean step() {
    for (int work = 0; work < Steps.SIZE; work += CORNER_WORK) {
      if (builder.isFull() || (face < 0 && !builder.isEmpty())) {
        if (!builder.writeVertex()) {
          parts.add(builder.finish(material));
        }
      } else if (face >= 0) {
        work += CORNER_WORK * cornerCount();
        cut();
      } else if (materials.hasNext()) {
        Map.Entry<String, int[]> next = materials.next();
        material = next.getKey();
        face = next.getValue()[0];
      } else {
        return false;
      }
    }
    return true;
  }

  /** Cuts a convex face into a fan, or takes one step with any other. */
  private void cut() {
    int first = polygons.starts[face];
    int count = cornerCount();
    if (clipper != null) {
      clipper.step();
      if (!clipper.isDone()) {
        return;
      }
      for (int corner : clipper.result().indices()) {
        builder.add(first + corner);
      }
      clipper = null;
    } else if (count == 3 || isConvex()) {
      for (int corner = first + 2; corner < first + count; corner++) {
        builder.add(first);
        builder.add(corner - 1);
        builder.add(corner);
      }
    } else {
      clipper = new EarClipper(outline(), Recording.OFF);
      return;
    }
    cornersDone += count;
    face = polygons.nextFaces[face] > 0 ? polygons.nextFaces[face] : -1;
  }

  private int cornerCount() {
    return polygons.starts[face + 1] - polygons.starts[face];
  }

  /** Whether the face turns left at every corner, seen from its front. */
  private boolean isConvex() {
    polygons.faceNormal(face, normal);
    for (int corner = polygons.starts[face]; corner < polygons.starts[face + 1]; corner++) {
      polygons.position(corner, point);
      polygons.position(polygons.around(face, corner, 1), nextEdge).sub(point);
      polygons.position(polygons.around(face, corner, -1), edge).sub(point);
      // The tip of a slit turns right around, and rounding must not make that a left turn.
      double least = 1e-9 * (edge.dot(edge) + nextEdge.dot(nextEdge));
      if (nextEdge.cross(edge).dot(normal) <= least) {
        return false;
      }
    }
    return true;
  }

  /**
   * The face as seen along the axis nearest to its normal. Dropping a coordinate rounds nothing.
   */
  private List<Vector2dc> outline() {
    int axis = polygons.faceNormal(face, normal).maxComponent();
    List<Vector2dc> outline = new ArrayList<>();
    for (int corner = polygons.starts[face]; corner < polygons.starts[face + 1]; corner++) {
      polygons.position(corner, point);
      outline.add(new Vector2d(axis == 0 ? point.z : point.x, axis == 1 ? point.z : point.y));
    }
    return outline;
  }
}
