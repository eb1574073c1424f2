package rasterscape.shading;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.image.TexCoord;

/** A ray tracer's line of sight: it starts anywhere, and widens like a cone. */
final class Beam extends Sight {
  /** At its start, in world units. */
  double width;

  /** How much wider it gets with each unit. */
  double spread;

  @Override
  TexCoord project(Mapping mapping, TexCoord dest) {
    // The small addition gives an upright ray a right side too.
    Vector3d right = new Vector3d(-direction.z, 0, direction.x + 1e-12).normalize();
    mapping.project(start, direction, dest.uv);
    projectNeighbor(mapping, right, dest.perPixelX).sub(dest.uv);
    projectNeighbor(mapping, right.cross(direction), dest.perPixelY).sub(dest.uv);
    return dest;
  }

  private Vector2d projectNeighbor(Mapping mapping, Vector3dc side, Vector2d dest) {
    return mapping.project(
        new Vector3d(start).fma(width, side), new Vector3d(direction).fma(spread, side), dest);
  }
}
