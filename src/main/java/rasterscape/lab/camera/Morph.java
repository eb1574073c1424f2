package rasterscape.lab.camera;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.base.Scalars;
import rasterscape.camera.Camera;
import rasterscape.camera.LookAt;

/**
 * Where the outside view shows things at a step between two of a {@link Journey}'s spaces.
 *
 * <p>Each space is centered and scaled to fit. From clip space on, z is drawn reversed: those
 * spaces are left-handed, and on right-handed axes the scene would be its own mirror image.
 */
final class Morph {
  private static final double CUBE_SCALE = 1.7;

  private final Camera camera;
  private final double step;
  private final int from;
  private final double share;

  /** The w of the far plane, and so half the width of the view volume in clip space. */
  private final double farW;

  /** For each space, what takes its x, y and z to where they are shown. */
  private final List<Matrix4d> fits;

  Morph(Camera camera, double step) {
    this.camera = camera;
    this.step = step;
    from = Math.min((int) step, Journey.NDC);
    share = step - from;
    farW = camera.isParallel() ? 1 : camera.usableFar();
    double nearW = camera.isParallel() ? 1 : camera.near();
    double clipScale = 2.5 / farW;
    double pixel = 2 * CUBE_SCALE / Journey.VIEWPORT.height();
    fits =
        List.of(
            fit(1.3, 1.3, 0, 0, 0),
            fit(0.5, 0.5, 0, 0, -1),
            fit(0.5, 0.5, 0, 0, -0.8 * camera.targetDistance()),
            fit(clipScale, -clipScale, 0, 0, (farW - nearW) / 2),
            fit(CUBE_SCALE, -CUBE_SCALE, 0, 0, 0),
            fit(
                pixel,
                -2 * CUBE_SCALE,
                Journey.VIEWPORT.width() / 2.0,
                Journey.VIEWPORT.height() / 2.0,
                0.5));
  }

  /** Whether things have reached clip space, and so are placed by {@link #place}. */
  boolean isClipped() {
    return step >= Journey.CLIP;
  }

  /** The origin of the present space, and the directions in which its axes are drawn. */
  Matrix4d axes() {
    Vector3d origin = new Vector3d().mulPosition(fit());
    double reversed = Scalars.clamp(step - Journey.VIEW, 0, 1);
    return new Matrix4d().translation(origin).scale(1, 1, 1 - 2 * reversed);
  }

  /** Up to clip space every move is affine, and this is it. */
  Matrix4d shownFromWorld() {
    if (step <= Journey.VIEW) {
      return fit().mul(LookAt.of(camera).after((step - Journey.WORLD) * LookAt.STEPS));
    }
    Matrix4d withoutW = camera.clipFromView(Journey.ASPECT).m23(0).m33(1);
    return new Matrix4d(fits.get(Journey.VIEW))
        .lerp(new Matrix4d(fits.get(Journey.CLIP)).mul(withoutW), share)
        .mul(camera.viewFromWorld());
  }

  /** The same for the hut, which is still on its way into the world during the first step. */
  Matrix4d shownFromObject() {
    return shownFromWorld().mul(Prop.placeOfHut(Math.min(step, 1)));
  }

  /** Where a point of clip space is shown, from there on. */
  Vector3d place(Vector4dc clip) {
    Vector3d ndc = Journey.divided(clip).mulPosition(fits.get(Journey.NDC));
    if (from == Journey.NDC) {
      return ndc.lerp(Journey.inWindow(clip).mulPosition(fits.get(Journey.WINDOW)), share);
    }
    // Blending homogeneous coordinates, and dividing afterward, keeps flat faces flat.
    double weight = share * clip.w() / farW;
    return new Vector3d(clip.x(), clip.y(), clip.z())
        .mulPosition(fits.get(Journey.CLIP))
        .lerp(ndc, weight / (1 - share + weight));
  }

  /** Where a point of the world is shown. From clip space on, it has to be in the view volume. */
  Vector3d place(Vector3dc world) {
    return isClipped()
        ? place(clipFromWorld().transform(new Vector4d(world.x(), world.y(), world.z(), 1)))
        : new Vector3d(world).mulPosition(shownFromWorld());
  }

  Matrix4d clipFromWorld() {
    return camera.clipFromView(Journey.ASPECT).mul(camera.viewFromWorld());
  }

  private Matrix4d fit() {
    return new Matrix4d(fits.get(from)).lerp(fits.get(from + 1), share);
  }

  private static Matrix4d fit(double scale, double scaleZ, double x, double y, double z) {
    return new Matrix4d().scale(scale, scale, scaleZ).translate(-x, -y, -z);
  }
}
