package rasterscape.raster;

import java.util.stream.IntStream;
import rasterscape.image.Image;
import rasterscape.image.LightImage;
import rasterscape.scene.Scene;
import rasterscape.shading.Metering;

/** Draws a frame on all cores, in bands of rows. For the JVM: a page has only one thread. */
public final class ParallelRasterizer {
  /**
   * More bands than cores even out the work, but a mesh is transformed once for each it touches.
   */
  private static final int BANDS_PER_CORE = 3;

  /** Keeps the buffers of a band small in a very large picture. */
  private static final int MOST_ROWS = 128;

  private ParallelRasterizer() {}

  /** The same image as {@link Rasterizer#render}. */
  public static Image render(Scene scene, int subpixelBits) {
    return render(scene, subpixelBits, bands(scene));
  }

  static Image render(Scene scene, int subpixelBits, int bands) {
    Image frame = new Image(scene.width(), scene.height());
    ShadowPass.of(scene, subpixelBits).finish();
    Metering metering = LightPass.meter(scene, subpixelBits).finish();
    IntStream.range(0, bands)
        .parallel()
        .forEach(band -> Rasterizer.drawBand(scene, subpixelBits, metering, band, bands, frame));
    return frame;
  }

  /** The same light as {@link LightPass#of}. */
  public static LightImage light(Scene picture, int subpixelBits) {
    Scene scene = picture.keepingLight();
    LightImage frame = new LightImage(scene.width(), scene.height());
    int bands = bands(scene);
    ShadowPass.of(scene, subpixelBits).finish();
    IntStream.range(0, bands)
        .parallel()
        .forEach(band -> LightPass.drawBand(scene, subpixelBits, band, bands, frame));
    return frame;
  }

  private static int bands(Scene scene) {
    return Math.max(
        BANDS_PER_CORE * Runtime.getRuntime().availableProcessors(), scene.height() / MOST_ROWS);
  }
}
