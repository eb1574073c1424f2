package rasterscape.shading;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.image.TexCoord;

/**
 * A line of sight with a pixel's width, by which the sky's and the water's textures are filtered.
 */
abstract class Sight {
  /** The unit direction in world space. */
  final Vector3d direction = new Vector3d();

  /** Where it starts, as an offset from the eye. */
  final Vector3d start = new Vector3d();

  /** A function from a ray's start and unit direction to texture coordinates. */
  interface Mapping {
    Vector2d project(Vector3dc start, Vector3dc direction, Vector2d dest);
  }

  /** Projects this ray, and finds the steps to its neighbors. */
  abstract TexCoord project(Mapping mapping, TexCoord dest);
}
