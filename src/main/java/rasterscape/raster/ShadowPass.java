package rasterscape.raster;

import java.util.ArrayList;
import java.util.List;
import rasterscape.base.Task;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;
import rasterscape.scene.ShadowMap;

/** Draws the shadow maps of a picture, which has to be done before the picture itself. */
public final class ShadowPass {
  private static final int TEXELS_A_STEP = 60_000;

  private ShadowPass() {}

  /** Fills the depths of every map that the picture's panes use. */
  public static Task<?> of(Scene picture, int subpixelBits) {
    List<ShadowMap> maps = new ArrayList<>();
    Task<?> work = Task.NOTHING;
    for (Pane pane : picture.layers()) {
      ShadowMap map = pane.scene().environment().lights().shadow();
      if (map != null && !maps.contains(map)) {
        maps.add(map);
        int bands = map.size() * map.size() / TEXELS_A_STEP + 1;
        Task<?> pass =
            Task.loop(bands, band -> drawBand(map, subpixelBits, band, bands), () -> map);
        work = work.then(0, ready -> pass.map(drawn -> map));
      }
    }
    return work;
  }

  private static void drawBand(ShadowMap map, int subpixelBits, int band, int bands) {
    int size = map.size();
    Pane whole = new Pane(0, 0, map.fromSun());
    PixelArea rows = new PixelArea(0, size * band / bands, size, size * (band + 1) / bands);
    Rasterizer rasterizer =
        new Rasterizer(map.fromSun(), whole, Viewport.of(whole, size, subpixelBits), rows, null);
    rasterizer.drawScene();
    float[] depths = map.depths();
    for (int y = rows.bottom(); y < rows.top(); y++) {
      for (int x = 0; x < size; x++) {
        depths[(size - 1 - y) * size + x] = (float) rasterizer.fragments().depthAt(x, y);
      }
    }
  }
}
