package rasterscape.shading;

import org.joml.Vector3d;
import rasterscape.base.Scalars;
import rasterscape.color.Encoding;
import rasterscape.color.Srgb;
import rasterscape.scene.Pipeline;

/** The twin of {@code output.glsl}: from scene light, of any strength, to a display's bytes. */
public final class Output {
  /** Makes the sigmoid leave middle gray, 0.18, where it is. */
  private static final double SIGMOID_KNEE = 0.3479;

  private Output() {}

  /** The curve x^b / (k + x^b) with b = 1.5: it deepens the darks, and never quite reaches 1. */
  public static double sigmoid(double light) {
    double raised = light * Math.sqrt(light);
    return raised / (SIGMOID_KNEE + raised);
  }

  /** Exposure, the tone curve and encoding. It overwrites {@code light} and returns 0xRRGGBB. */
  public static int display(Pipeline pipeline, Vector3d light, Notes notes) {
    notes.add(Quantity.LINEAR, light);
    notes.add(Quantity.EXPOSED, light.mul(notes.add(Quantity.EXPOSURE, pipeline.exposure())));
    if (pipeline.tone() == Pipeline.ToneCurve.SIGMOID) {
      light.set(
          sigmoid(Math.max(light.x, 0)),
          sigmoid(Math.max(light.y, 0)),
          sigmoid(Math.max(light.z, 0)));
      notes.add(Quantity.TONE_MAPPED, light);
    }
    if (notes.isOn() && pipeline.output() == Encoding.SRGB) {
      // The bytes come from a table that gives the same, without this value in between.
      notes.add(
          Quantity.ENCODED, new Vector3d(encoded(light.x), encoded(light.y), encoded(light.z)));
    }
    return pipeline.output().encode(light);
  }

  private static double encoded(double light) {
    return Srgb.encode(Scalars.clamp(light, 0, 1));
  }
}
