package rasterscape.raster;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;
import rasterscape.image.LightImage;
import rasterscape.scene.Environment;
import rasterscape.scene.Scene;
import rasterscape.shading.Metering;

/** Draws a scene's linear light, with no output stage. */
public final class LightPass {
  /** A view is measured once, however many of its pixels are explained. */
  private static @Nullable Measured last;

  private record Measured(List<Object> view, Environment around, Metering metering) {}

  private LightPass() {}

  /** Measures what the output stage needs of a picture, before the picture itself is drawn. */
  @SuppressWarnings("ReferenceEquality")
  public static Task<Metering> meter(Scene picture, int subpixelBits) {
    Scene scene = picture.metered();
    if (scene == null) {
      return Task.done(Metering.NONE);
    }
    Environment around = scene.environment();
    LightImage given = around.sky().picture();
    List<Object> view =
        given != null
            ? List.of(given, scene.pipeline())
            : List.of(
                scene.camera(),
                scene.pipeline(),
                scene.width(),
                scene.height(),
                subpixelBits,
                new ArrayList<>(scene.draws()));
    // The terrain refills its meshes when its settings change, and then has a new environment.
    Measured known = last;
    if (known != null && known.view.equals(view) && (given != null || known.around == around)) {
      return Task.done(known.metering);
    }
    Task<LightImage> light =
        given == null ? of(scene.forMetering(), subpixelBits) : Task.done(given);
    return light
        .then(given == null ? 0.8 : 0, found -> Metering.of(found, scene.pipeline()))
        .map(
            metering -> {
              last = new Measured(view, around, metering);
              return metering;
            });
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
