package rasterscape.ray;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import rasterscape.geometry.Analytic;
import rasterscape.geometry.RayTriangle;

/** Where a ray first meets a world. A search fills it in, and may be given it again. */
public final class Hit {
  /** How far along the ray, in lengths of its direction. A search looks no farther than this. */
  public double t;

  /** The number of the draw in its scene. */
  public int draw;

  /** The number of the triangle in its mesh, or -1 on an analytic surface. */
  public int triangle;

  /** The weights of the triangle's three vertices. */
  public final Vector3d weights = new Vector3d();

  // Room for a search to work in, so that it leaves no garbage.
  final RayTriangle test = new RayTriangle();
  final Walk bodies = new Walk();
  final Walk triangles = new Walk();
  final Matrix4d inward = new Matrix4d();
  final Vector3d origin = new Vector3d();
  final Vector3d direction = new Vector3d();
  final double[] crossings = new double[Analytic.MOST_CROSSINGS];

  /** Gets ready for a search that goes up to a distance. */
  public Hit within(double distance) {
    t = distance;
    return this;
  }
}
