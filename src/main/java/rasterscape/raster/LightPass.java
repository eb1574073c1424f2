package rasterscape.raster;

import rasterscape.base.Memo;
import rasterscape.base.Task;
import rasterscape.image.LightImage;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scene;
import rasterscape.shading.Metering;

/** Draws a scene's linear light, with no output stage. */
public final class LightPass {
  /** A given picture is measured once, however many of its pixels are explained. */
  private static final Memo<Given, Task<Metering>> GIVEN =
      new Memo<>(given -> Metering.of(given.light, given.pipeline));

  private record Given(LightImage light, Pipeline pipeline) {}

  private LightPass() {}

  /** Measures what the output stage needs of a picture, before the picture itself is drawn. */
  public static Task<Metering> meter(Scene picture, int subpixelBits) {
    Scene scene = picture.metered();
    if (scene == null) {
      return Task.done(Metering.NONE);
    }
    LightImage given = scene.environment().sky().picture();
    return given == null
        ? of(scene.forMetering(), subpixelBits)
            .then(0.8, light -> Metering.of(light, scene.pipeline()))
        : GIVEN.get(new Given(given, scene.pipeline()));
  }

  /** A pixel is the mean of its samples. A view of data gives the values that it stores. */
  public static Task<LightImage> of(Scene picture, int subpixelBits) {
    Scene scene = picture.keepingLight();
    LightImage frame = new LightImage(scene.width(), scene.height());
    int bands = Rasterizer.steps(scene);

    return ShadowPass.of(scene, subpixelBits)
        .then(
            0,
            ready ->
                Task.loop(
                    bands, band -> drawBand(scene, subpixelBits, band, bands, frame), () -> frame));
  }

  /** Only for a scene that keeps its light. */
  static void drawBand(Scene scene, int subpixelBits, int band, int bands, LightImage frame) {
    Rasterizer.ofBand(scene, subpixelBits, Metering.NONE, band, bands)
        .forEach(pane -> pane.drawInto(frame));
  }
}
