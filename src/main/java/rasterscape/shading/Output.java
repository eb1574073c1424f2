package rasterscape.shading;

import org.joml.Vector3d;
import rasterscape.base.Scalars;
import rasterscape.color.Encoding;
import rasterscape.color.Rgb;
import rasterscape.color.Srgb;
import rasterscape.scene.Glare;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scene;
import rasterscape.scene.Tone;

/** The twin of {@code output.glsl}: from scene light, of any strength, to a display's bytes. */
public final class Output {
  /** A little over 1, so that rounding does not make white itself count as clipped. */
  public static final double WHITE = 1.0001;

  /** The darkest light that counts as shown: that of a display with a contrast of 1000:1. */
  public static final double BLACK = 0.001;

  /** Makes the fixed sigmoid leave middle gray, 0.18, where it is. */
  private static final double SIGMOID_KNEE = 0.3479;

  private Output() {}

  /** The curve x^b / (k + x^b) with b = 1.5: it deepens the darks, and never quite reaches 1. */
  public static double sigmoid(double light) {
    double raised = light * Math.sqrt(light);
    return raised / (SIGMOID_KNEE + raised);
  }

  /** One channel of exposed light through a curve, in a picture of this geometric mean. */
  public static double curve(Tone tone, double light, double mean) {
    double positive = Math.max(light, 0);
    return tone.adapts()
        ? adapted(tone, positive, mean)
        : tone.curve() == Tone.Curve.SIGMOID ? sigmoid(positive) : light;
  }

  /**
   * Exposure, glare, the tone curve and encoding, at a pixel from the scene's top left. It
   * overwrites {@code light} and returns 0xRRGGBB.
   */
  public static int display(
      Scene scene, Metering metering, int x, int y, Vector3d light, Notes notes) {
    Pipeline pipeline = scene.pipeline();
    Tone tone = pipeline.tone();
    if (tone.keepsLight()) {
      return 0;
    }
    notes.add(Quantity.LINEAR, light);
    notes.add(Quantity.EXPOSED, light.mul(notes.add(Quantity.EXPOSURE, pipeline.exposure())));
    Glare glare = tone.glare();
    Metering.Veil veil = metering.veil();
    if (glare != null && veil != null) {
      addGlare(glare, veil, (x + 0.5) / scene.width(), (y + 0.5) / scene.height(), light, notes);
    }
    if (tone.adapts() || tone.curve() == Tone.Curve.SIGMOID) {
      applyCurve(tone, metering.mean(), light, notes);
    }
    if (tone.marks()) {
      marked(light, x, y, notes);
    }
    if (notes.isOn() && pipeline.output() == Encoding.SRGB) {
      // The bytes come from a table that gives the same, without this value in between.
      notes.add(
          Quantity.ENCODED, new Vector3d(encoded(light.x), encoded(light.y), encoded(light.z)));
    }
    return pipeline.output().encode(light);
  }

  /** At a place given as shares of the picture's width and height. */
  private static void addGlare(
      Glare glare, Metering.Veil veil, double u, double v, Vector3d light, Notes notes) {
    Vector3d lost = glaring(new Vector3d(light), glare.clippedOnly()).mul(veil.scattered());
    Vector3d gained = veil.level().enlarged(u * veil.across(), v * veil.down());
    light.sub(notes.add(Quantity.SCATTERED, lost)).add(notes.add(Quantity.VEIL, gained));
    notes.add(Quantity.WITH_GLARE, light);
  }

  private static void applyCurve(Tone tone, double mean, Vector3d light, Notes notes) {
    if (tone.adapts()) {
      notes.add(Quantity.GEOMETRIC_MEAN, mean);
      notes.add(
          tone.curve() == Tone.Curve.SIGMOID ? Quantity.SIGMOID_A : Quantity.LINE_A, tone.a());
      notes.add(Quantity.CURVE_B, tone.b());
    }
    light.set(curve(tone, light.x, mean), curve(tone, light.y, mean), curve(tone, light.z, mean));
    notes.add(Quantity.TONE_MAPPED, light);
  }

  /** Keeps the part of the exposed light that glares: all of it, or only what is clipped. */
  static Vector3d glaring(Vector3d light, boolean clippedOnly) {
    double least = clippedOnly ? WHITE : 0;
    return light.mul(light.x > least ? 1 : 0, light.y > least ? 1 : 0, light.z > least ? 1 : 0);
  }

  /** A curve that follows the picture: a sigmoid, or a line of slope b between logarithmic axes. */
  private static double adapted(Tone tone, double light, double mean) {
    if (tone.curve() == Tone.Curve.SIGMOID) {
      double raised = Math.pow(light, tone.b());
      return raised / (Math.pow(mean / tone.a(), tone.b()) + raised);
    }
    return tone.a() * Math.pow(light / mean, tone.b());
  }

  /** Stripes over what a display cannot show: red if it is too bright, and blue if too dark. */
  private static void marked(Vector3d light, int x, int y, Notes notes) {
    double most = Rgb.most(light);
    if ((x + y + 1) % 8 < 2 && (most > WHITE || most < BLACK)) {
      notes.add(Quantity.MARKED, most > WHITE ? light.set(1, 0, 0) : light.set(0, 0.1, 1));
    }
  }

  private static double encoded(double light) {
    return Srgb.encode(Scalars.clamp(light, 0, 1));
  }
}
