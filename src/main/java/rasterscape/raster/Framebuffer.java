package rasterscape.raster;

import java.util.Arrays;

/** A color, a depth and a stencil value for every sample of an area of the window. */
final class Framebuffer {
  private static final int UNCOVERED = -1;

  final PixelArea area;
  final int samples;
  private final int[] colors;
  private final double[] depths;
  private final byte[] stencils;

  Framebuffer(PixelArea area, int samples) {
    this.area = area;
    this.samples = samples;
    this.colors = new int[area.width() * area.height() * samples];
    this.depths = new double[colors.length];
    this.stencils = new byte[colors.length];
    Arrays.fill(colors, UNCOVERED);
    Arrays.fill(depths, 1);
  }

  /** The position of a pixel's first sample. Its others follow. */
  int indexOf(int x, int y) {
    return ((y - area.bottom()) * area.width() + x - area.left()) * samples;
  }

  int color(int index) {
    return colors[index];
  }

  double depth(int index) {
    return depths[index];
  }

  void setDepth(int index, double depth) {
    depths[index] = depth;
  }

  int stencil(int index) {
    return stencils[index] & 0xff;
  }

  void setStencil(int index, int value) {
    stencils[index] = (byte) value;
  }

  /** Stores 0xRRGGBB in those samples of a pixel that have their bit set. */
  void setColor(int pixelIndex, int sampleMask, int rgb) {
    for (int s = 0; sampleMask >> s != 0; s++) {
      if ((sampleMask >> s & 1) != 0) {
        colors[pixelIndex + s] = rgb;
      }
    }
  }

  /** A bit for each sample of a pixel that has no color yet. */
  int uncovered(int pixelIndex) {
    int mask = colors[pixelIndex] == UNCOVERED ? 1 : 0;
    for (int s = 1; s < samples; s++) {
      mask |= colors[pixelIndex + s] == UNCOVERED ? 1 << s : 0;
    }
    return mask;
  }

  /** The mean of a pixel's samples. Like a GPU with a plain 8-bit target, it averages the codes. */
  int resolve(int pixelIndex) {
    if (samples == 1) {
      return colors[pixelIndex];
    }
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int sum = samples / 2;
      for (int s = 0; s < samples; s++) {
        sum += colors[pixelIndex + s] >> shift & 0xff;
      }
      rgb |= (sum / samples) << shift;
    }
    return rgb;
  }
}
