package rasterscape.lab.lesson;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.camera.Ray;
import rasterscape.format.Model;
import rasterscape.geometry.Box;
import rasterscape.geometry.RayTriangle;
import rasterscape.geometry.Vertices;

/**
 * The point of an {@link Exhibit} that a ray meets first, in object space.
 *
 * @param weights of the triangle's three vertices
 */
public record Pick(Model.Part part, int triangle, Vector3dc weights) {
  /** Null if the ray misses. */
  public static @Nullable Pick of(List<Model.Part> parts, Ray ray) {
    RayTriangle test = new RayTriangle().aim(ray.origin(), ray.direction());
    double nearest = Double.POSITIVE_INFINITY;
    Pick pick = null;
    for (Model.Part part : parts) {
      if (passesBy(ray, part.mesh().vertices().bounds())) {
        continue;
      }
      float[] data = part.mesh().vertices().data();
      int[] indices = part.mesh().triangles().indices();
      int stride = Vertices.STRIDE;
      for (int i = 0; i < indices.length; i += 3) {
        double t =
            test.nearer(
                data,
                stride * indices[i],
                stride * indices[i + 1],
                stride * indices[i + 2],
                nearest);
        if (t < nearest) {
          nearest = t;
          pick = new Pick(part, i / 3, new Vector3d(test.weights));
        }
      }
    }
    return pick;
  }

  /** The number of the vertex at corner 0, 1 or 2. */
  public int vertex(int corner) {
    return part.mesh().triangles().indices()[3 * triangle + corner];
  }

  public Vector3d position() {
    return interpolate(0);
  }

  public Vector3d normal() {
    return interpolate(Vertices.NORMAL).normalize();
  }

  /** Whether a ray misses the ball around a box. That spares most parts of a large model. */
  private static boolean passesBy(Ray ray, Box box) {
    Vector3d toCenter = new Vector3d(box.min).lerp(box.max, 0.5).sub(ray.origin());
    return toCenter.cross(ray.direction()).length()
        > 0.501 * box.min.distance(box.max) * ray.direction().length();
  }

  private Vector3d interpolate(int attribute) {
    float[] data = part.mesh().vertices().data();
    Vector3d sum = new Vector3d();
    for (int corner = 0; corner < 3; corner++) {
      int at = vertex(corner) * Vertices.STRIDE + attribute;
      sum.fma(weights.get(corner), Vertices.load(data, at, new Vector3d()));
    }
    return sum;
  }
}
