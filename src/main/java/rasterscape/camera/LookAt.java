package rasterscape.camera;

import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Scalars;

/**
 * The view matrix in four steps: V = Rz · Rx · Ry · T. The angles are in radians. They come from
 * atan2, since arccos cannot tell a turn to the left from one to the right.
 *
 * @param eye T moves it to the origin
 * @param turnY brings the gaze into the yz plane, on the side of -z
 * @param turnX then lays the gaze along -z
 * @param turnZ then brings up into the yz plane, on the side of +y
 */
public record LookAt(Vector3dc eye, double turnY, double turnX, double turnZ) {
  public static final int STEPS = 4;

  public static LookAt of(Camera camera) {
    Vector3d back = camera.back();
    double turnY = Math.atan2(0 - back.x, back.z);
    double turnX = Math.atan2(back.y, Vector2d.length(back.x, back.z));
    Vector3d up = camera.trueUp().mulPosition(new Matrix4d().rotateX(turnX).rotateY(turnY));
    return new LookAt(camera.eye(), turnY, turnX, Math.atan2(up.x, up.y));
  }

  /** The product of the first steps. A fraction takes a part of the next one. */
  public Matrix4d after(double steps) {
    double moved = share(steps, 0);
    return new Matrix4d()
        .rotateZ(turnZ * share(steps, 3))
        .rotateX(turnX * share(steps, 2))
        .rotateY(turnY * share(steps, 1))
        .translate(-eye.x() * moved, -eye.y() * moved, -eye.z() * moved);
  }

  private static double share(double steps, int step) {
    return Scalars.clamp(steps - step, 0, 1);
  }
}
