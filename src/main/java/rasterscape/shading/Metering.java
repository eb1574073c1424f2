package rasterscape.shading;

import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;
import rasterscape.image.LightImage;
import rasterscape.scene.Glare;
import rasterscape.scene.Pipeline;

/**
 * What the output stage has to know of a whole picture before it can finish any pixel.
 *
 * @param mean the geometric mean of the luminance, before exposure
 * @param veil the scattered light, after exposure; null without glare
 */
public record Metering(double mean, @Nullable Veil veil) {
  public static final Metering NONE = new Metering(1, null);

  /**
   * Glare, ready to be laid over a picture of any size.
   *
   * @param across how many of the level's cells the picture spans, and likewise {@code down}
   * @param scattered the share of the glaring light that has left its pixel
   */
  public record Veil(Pyramid level, double across, double down, double scattered) {}

  /** Measures as much of a picture as a pipeline needs. */
  public static Task<Metering> of(LightImage light, Pipeline pipeline) {
    Glare glare = pipeline.tone().glare();
    Task<Double> mean = pipeline.tone().adapts() ? geometricMean(light) : Task.done(1.0);
    return mean.then(
        0.3,
        found ->
            glare == null
                ? Task.done(new Metering(found, null))
                : veil(light, pipeline.exposure(), glare).map(veil -> new Metering(found, veil)));
  }

  /** Lm = exp(mean(ln(L + ε))). A GPU finds the same sum by shrinking down to one cell. */
  public static Task<Double> geometricMean(LightImage light) {
    double[] sum = {0};
    Vector3d pixel = new Vector3d();
    return Task.loop(
        light.height(),
        y -> {
          for (int x = 0; x < light.width(); x++) {
            sum[0] += Pyramid.logLuminance(light.get(x, y, pixel));
          }
        },
        () -> Math.exp(sum[0] / light.width() / light.height()));
  }

  private static Task<Veil> veil(LightImage light, double exposure, Glare glare) {
    double[] weights = glare.weights(light.width(), light.height());
    return Pyramid.of(light, pixel -> Output.glaring(pixel.mul(exposure), glare.clippedOnly()))
        .then(0.1, base -> base.blurred(weights, 1))
        .map(level -> new Veil(level, light.width() / 2.0, light.height() / 2.0, 1 - weights[0]));
  }
}
