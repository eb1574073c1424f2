package rasterscape.shading;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.image.TexCoord;

/** One triangle at one pixel: the input of the fragment shader. The rasterizer reuses it. */
public final class Fragment {
  /** The pixel, from the top left. */
  public int x;

  public int y;

  /** The triangle's number in the scene. */
  public int triangle;

  /** Whether the triangle appears counter-clockwise: {@code gl_FrontFacing}. */
  public boolean facesFront = true;

  /** The perspective-correct weights of the triangle's three vertices. */
  public final Vector3d weights = new Vector3d();

  /** How the weights change from a pixel to the next on its right: GLSL's {@code dFdx}. */
  public final Vector3d weightsPerX = new Vector3d();

  /** How the weights change from a pixel to the next below it: GLSL's {@code dFdy}. */
  public final Vector3d weightsPerY = new Vector3d();

  public ShadedVertex a = new ShadedVertex();
  public ShadedVertex b = a;
  public ShadedVertex c = a;

  /** Interpolates a value that is given at the three vertices. */
  Vector3d interpolate(Vector3dc atA, Vector3dc atB, Vector3dc atC, Vector3d dest) {
    return dest.set(
        weights.dot(atA.x(), atB.x(), atC.x()),
        weights.dot(atA.y(), atB.y(), atC.y()),
        weights.dot(atA.z(), atB.z(), atC.z()));
  }

  /** The mesh's texture coordinates here. */
  TexCoord uv(TexCoord dest) {
    uv(weights, dest.uv);
    uv(weightsPerX, dest.perPixelX);
    uv(weightsPerY, dest.perPixelY);
    return dest;
  }

  private void uv(Vector3d by, Vector2d dest) {
    dest.set(by.dot(a.uv.x, b.uv.x, c.uv.x), by.dot(a.uv.y, b.uv.y, c.uv.y));
  }

  /** The object-space (x, z) here, for textures that are laid on from above. */
  TexCoord fromAbove(TexCoord dest) {
    fromAbove(weights, dest.uv);
    fromAbove(weightsPerX, dest.perPixelX);
    fromAbove(weightsPerY, dest.perPixelY);
    return dest;
  }

  private void fromAbove(Vector3d by, Vector2d dest) {
    dest.set(
        by.dot(a.position.x, b.position.x, c.position.x),
        by.dot(a.position.z, b.position.z, c.position.z));
  }

  /** The object-space (x + z, 2y) here, for textures that are laid on from the side. */
  TexCoord fromSide(TexCoord dest) {
    fromSide(weights, dest.uv);
    fromSide(weightsPerX, dest.perPixelX);
    fromSide(weightsPerY, dest.perPixelY);
    return dest;
  }

  private void fromSide(Vector3d by, Vector2d dest) {
    fromAbove(by, dest);
    dest.set(dest.x + dest.y, 2 * by.dot(a.position.y, b.position.y, c.position.y));
  }
}
