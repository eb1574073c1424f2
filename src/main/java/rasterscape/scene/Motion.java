package rasterscape.scene;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;

/**
 * How a draw moves while a shutter is open. The rasterizers show it at time 0.
 *
 * @param velocity in world units a second
 * @param spin about the object's own y axis, in radians a second
 */
public record Motion(Vector3dc velocity, double spin) {
  /** Where an object is so many seconds after it was at {@code worldFromObject}. */
  public Matrix4d at(double time, Matrix4dc worldFromObject, Matrix4d dest) {
    return dest.translation(time * velocity.x(), time * velocity.y(), time * velocity.z())
        .mul(worldFromObject)
        .rotateY(time * spin);
  }
}
