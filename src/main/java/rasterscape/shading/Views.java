package rasterscape.shading;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Hash;
import rasterscape.camera.Camera;
import rasterscape.color.Encoding;
import rasterscape.scene.Scene;

/**
 * The twin of {@code views.glsl}: pictures of the pipeline's data. They are not light, so they pass
 * through no exposure and no encoding. Colors are 0xRRGGBB unless they are vectors.
 */
public final class Views {
  private static final Vector3dc PAPER = new Vector3d(0.96, 0.96, 0.94);
  private static final Vector3dc INK = new Vector3d(0.1, 0.16, 0.26);

  private Views() {}

  /** A different color for each of the first 2^24 - 1 triangles. None is black. */
  public static int triangleColor(int triangle) {
    // Multiplying by an odd number shuffles the 24-bit numbers without merging any two.
    return (triangle + 1) * 0x9e3779 & 0xffffff;
  }

  /** A random color for a triangle. */
  public static int faceColor(int seed, int triangle) {
    return Hash.hash(Hash.hash(seed) + triangle) & 0xffffff;
  }

  /**
   * Black at the near plane and white at the far one, on a curve that is about half way at the
   * depth {@code middle}. The depth buffer's own values would be almost white everywhere.
   */
  static double depthShade(double viewDepth, double near, double middle, double far) {
    return (viewDepth - near) / (far - near) * (far + middle) / (viewDepth + middle);
  }

  /** The {@code middle} that shades the target gray, even if the near plane is behind the eye. */
  public static double middle(Camera camera) {
    return camera.targetDistance() - 2 * Math.min(camera.near(), 0);
  }

  /** Maps each coordinate of a unit normal from -1..1 to 0..1. */
  static Vector3d normalColor(Vector3dc normal, Vector3d dest) {
    return normal.mul(0.5, dest).add(0.5, 0.5, 0.5);
  }

  /** Ink within a pixel of the triangle's edges, on paper. */
  static Vector3d wireColor(Fragment fragment, @Nullable Vector3dc tint, Vector3d dest) {
    double pixelsToEdge = 1;
    for (int k = 0; k < 3; k++) {
      // A weight is 0 on the opposite edge, so weight over its gradient is the distance from there.
      double gradient = Vector2d.length(fragment.weightsPerX.get(k), fragment.weightsPerY.get(k));
      pixelsToEdge = Math.min(pixelsToEdge, fragment.weights.get(k) / gradient);
    }
    PAPER.lerp(tint == null ? PAPER : tint, 0.6, dest);
    return dest.lerp(INK, 0.85 * (1 - Math.max(pixelsToEdge, 0)));
  }

  /** The color that a frame is cleared to. */
  public static int clearColor(Scene scene, Notes notes) {
    return switch (scene.pipeline().view()) {
      case COLOR ->
          Output.display(
              scene, Metering.NONE, 0, 0, new Vector3d(scene.environment().sky().horizon()), notes);
      case DEPTH -> stored(new Vector3d(1), notes);
      case WIREFRAME -> stored(PAPER, notes);
      case NORMALS, TRIANGLES -> stored(new Vector3d(), notes);
    };
  }

  /** The bytes for values from 0 to 1. */
  static int stored(Vector3dc values, Notes notes) {
    return Encoding.LINEAR.encode(notes.add(Quantity.LINEAR, values));
  }
}
