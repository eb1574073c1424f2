package rasterscape.format;

import rasterscape.base.Task;

/** Takes a PNG's brightness as height: raw values, with no gamma, and alpha ignored. */
final class PngHeights implements Png.PixelSink {
  private final HeightGrid grid;
  private boolean hasColor;

  private PngHeights(HeightGrid grid) {
    this.grid = grid;
  }

  static Task<HeightGrid> read(InputFile file) {
    Png png = new Png(file);
    HeightGrid grid = new HeightGrid(file, png.width(), png.height());
    grid.header.putAll(png.header());
    return png.decode(new PngHeights(grid), () -> grid);
  }

  @Override
  public void accept(int index, int red, int green, int blue, int alpha) {
    if (red == green && green == blue) {
      grid.set(index, red);
      return;
    }
    if (!hasColor) {
      hasColor = true;
      grid.notes.add("the image has colors, so its Rec. 709 luma was taken as the height");
    }
    grid.set(index, 0.2126 * red + 0.7152 * green + 0.0722 * blue);
  }
}
