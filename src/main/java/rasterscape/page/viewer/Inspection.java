package rasterscape.page.viewer;

import org.jspecify.annotations.Nullable;
import rasterscape.explain.Account;
import rasterscape.image.Image;
import rasterscape.raster.PixelTrace;

/**
 * A pixel of the picture on screen.
 *
 * @param screen the whole picture, as it was drawn
 * @param gpuRgb what the GPU made of the pixel, if it drew
 */
public record Inspection(Account account, Image screen, @Nullable Integer gpuRgb) {
  public PixelTrace trace() {
    return account.trace();
  }
}
