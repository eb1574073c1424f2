package rasterscape.geometry;

import java.util.Arrays;
import org.joml.Matrix4dc;
import org.joml.Vector4d;

/**
 * The six planes of a view volume, for rejecting whole boxes before their triangles are touched.
 */
public final class Frustum {
  private final Vector4d[] planes = new Vector4d[6];

  public Frustum() {
    Arrays.setAll(planes, index -> new Vector4d());
  }

  /** Takes the planes from a matrix into clip space. Boxes are then in the space it comes from. */
  public Frustum set(Matrix4dc clipFromBox) {
    for (int index = 0; index < planes.length; index++) {
      clipFromBox.frustumPlane(index, planes[index]);
    }
    return this;
  }

  /** Whether the box lies wholly outside one plane. A box beside a corner may be missed. */
  public boolean excludes(Box box) {
    for (Vector4d plane : planes) {
      if (box.maxOf(plane) < 0) {
        return true;
      }
    }
    return false;
  }
}
