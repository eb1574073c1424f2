package rasterscape.ray;

import org.joml.Vector3d;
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

  // Room for a search to work in.
  final RayTriangle test = new RayTriangle();
  final int[] waiting = new int[Hierarchy.MOST_DEPTH + 2];

  /** Gets ready for a search that goes up to a distance. */
  public Hit within(double distance) {
    t = distance;
    return this;
  }
}
