package rasterscape.raster;

import rasterscape.base.Task;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;
import rasterscape.scene.ShadowMap;
import rasterscape.shading.Metering;

/** Draws the shadow map of a picture, which has to be done before the picture itself. */
public final class ShadowPass {
  private static final int TEXELS_A_STEP = 60_000;

  private ShadowPass() {}

  /** Fills the depths of the picture's map, if it has one. */
  public static Task<?> of(Scene picture, int subpixelBits) {
    ShadowMap map = picture.shadow();
    if (map == null) {
      return Task.NOTHING;
    }
    int bands = map.size() * map.size() / TEXELS_A_STEP + 1;
    return Task.loop(bands, band -> drawBand(map, subpixelBits, band, bands), () -> map);
  }

  /** Draws one texel of a map alone, and tells its depth. Rows count from the top. */
  public static double depthAt(Scene fromSun, int column, int row) {
    int y = fromSun.height() - 1 - row;
    PixelArea texel = new PixelArea(column, y, column + 1, y + 1);
    return draw(fromSun, Viewport.USUAL_SUBPIXEL_BITS, texel).depthAt(column, y);
  }

  private static FragmentStage draw(Scene fromSun, int subpixelBits, PixelArea area) {
    Pane whole = new Pane(0, 0, fromSun);
    Viewport viewport = Viewport.of(whole, fromSun.height(), subpixelBits);
    Rasterizer rasterizer = new Rasterizer(fromSun, whole, Metering.NONE, viewport, area, null);
    rasterizer.drawScene();
    return rasterizer.fragments();
  }

  private static void drawBand(ShadowMap map, int subpixelBits, int band, int bands) {
    int size = map.size();

    PixelArea rows = new PixelArea(0, size * band / bands, size, size * (band + 1) / bands);
    FragmentStage drawn = draw(map.fromSun(), subpixelBits, rows);
    float[] depths = map.depths();
    for (int y = rows.bottom(); y < rows.top(); y++) {
      for (int x = 0; x < size; x++) {
        depths[(size - 1 - y) * size + x] = (float) drawn.depthAt(x, y);
      }
    }
  }
}
