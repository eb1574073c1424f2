package rasterscape.shading;

import org.joml.Matrix3d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import rasterscape.image.TexCoord;
import rasterscape.scene.Pane;

/** The twin of {@code sight.glsl}: the line of sight through a pixel, and through its neighbors. */
final class PixelRay extends Sight {
  final boolean parallel;

  private final Matrix3d rayFromPixel;
  private final Matrix3d startFromPixel;
  private final Vector3d neighborStart = new Vector3d();
  private final Vector3d neighbor = new Vector3d();
  private final Vector2d origin = new Vector2d();
  private int x;
  private int y;

  PixelRay(Pane pane) {
    this.parallel = pane.scene().camera().isParallel();
    this.rayFromPixel = pane.rayFromPixel();
    this.startFromPixel = pane.startFromPixel();
  }

  PixelRay lineOfSight(int pixelX, int pixelY) {
    x = pixelX;
    y = pixelY;
    rayStart(x, y, start);
    through(x, y, direction);
    return this;
  }

  /** As on a GPU, the steps are differences within a 2×2 block of pixels. */
  @Override
  TexCoord project(Mapping mapping, TexCoord dest) {
    int left = x & ~1;
    int top = y & ~1;
    mapping.project(start, direction, dest.uv);
    projectNeighbor(mapping, left, top, origin);
    projectNeighbor(mapping, left + 1, top, dest.perPixelX).sub(origin);
    projectNeighbor(mapping, left, top + 1, dest.perPixelY).sub(origin);
    return dest;
  }

  private Vector2d projectNeighbor(Mapping mapping, int pixelX, int pixelY, Vector2d dest) {
    return mapping.project(
        rayStart(pixelX, pixelY, neighborStart), through(pixelX, pixelY, neighbor), dest);
  }

  private Vector3d rayStart(int pixelX, int pixelY, Vector3d dest) {
    return parallel ? dest.set(pixelX + 0.5, pixelY + 0.5, 1).mul(startFromPixel) : dest;
  }

  private Vector3d through(int pixelX, int pixelY, Vector3d dest) {
    return dest.set(pixelX + 0.5, pixelY + 0.5, 1).mul(rayFromPixel).normalize();
  }
}
