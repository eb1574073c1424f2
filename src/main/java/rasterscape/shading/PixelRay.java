package rasterscape.shading;

import org.joml.Matrix3d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.image.TexCoord;
import rasterscape.scene.Scene;

/** The line of sight through a pixel, with its neighbors for the sake of texture filtering. */
final class PixelRay {
  /** The unit direction in world space. */
  final Vector3d direction = new Vector3d();

  private final Matrix3d rayFromPixel;
  private final Vector3d neighbor = new Vector3d();
  private final Vector2d origin = new Vector2d();
  private int x;
  private int y;

  /** A function from a unit direction to texture coordinates. */
  interface Projection {
    Vector2d project(Vector3dc direction, Vector2d dest);
  }

  PixelRay(Scene scene) {
    this.rayFromPixel = scene.rayFromPixel();
  }

  PixelRay lineOfSight(int pixelX, int pixelY) {
    x = pixelX;
    y = pixelY;
    through(x, y, direction);
    return this;
  }

  /** Projects this ray. As on a GPU, the steps are differences within a 2×2 block of pixels. */
  TexCoord project(Projection projection, TexCoord dest) {
    int left = x & ~1;
    int top = y & ~1;
    projection.project(direction, dest.uv);
    projection.project(through(left, top, neighbor), origin);
    projection.project(through(left + 1, top, neighbor), dest.perPixelX).sub(origin);
    projection.project(through(left, top + 1, neighbor), dest.perPixelY).sub(origin);
    return dest;
  }

  private Vector3d through(int pixelX, int pixelY, Vector3d dest) {
    return dest.set(pixelX + 0.5, pixelY + 0.5, 1).mul(rayFromPixel).normalize();
  }
}
