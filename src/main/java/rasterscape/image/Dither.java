package rasterscape.image;

import rasterscape.base.Hash;
import rasterscape.base.Scalars;
import rasterscape.color.Srgb;

/**
 * Ways to choose between the two levels around a value. The levels are evenly spaced in sRGB's
 * signal, but the choice goes by light, since light is what the eye averages.
 */
public enum Dither {
  /** The nearest code. */
  NONE,
  /** Against a random threshold. */
  NOISE,
  /** Against the thresholds of Bayer's 8×8 matrix. */
  ORDERED,
  /** Floyd and Steinberg's: each pixel's error goes to the neighbors that are still to come. */
  DIFFUSION;

  /** The light of an image's pixels, a channel at a time. */
  public interface Source {
    double light(int x, int y, int channel);
  }

  /**
   * Stores an image in so many bits of red, green and blue, and gives what a screen shows of it.
   *
   * @param gain multiplies the stored light, to bring out steps that are too fine for the screen
   */
  public Image apply(int width, int height, Source source, int[] bits, double gain) {
    Image image = Image.painted(width, height, (x, y) -> 0);
    for (int channel = 0; channel < 3; channel++) {
      quantize(source, channel, (1 << bits[channel]) - 1, gain, image);
    }
    return image;
  }

  private void quantize(Source source, int channel, int top, double gain, Image image) {
    // The light of each code, at even places, and of the half codes between them.
    double[] lights = new double[2 * top + 1];
    for (int i = 0; i < lights.length; i++) {
      lights[i] = Srgb.decode(0.5 * i / top);
    }
    int width = image.width();
    byte[] shown = image.rgba();
    double[] errors = new double[width + 2];
    int below = 0;
    for (int y = 0; y < image.height(); y++) {
      double[] nextErrors = new double[width + 2];
      for (int x = 0; x < width; x++) {
        double wanted = source.light(x, y, channel) + errors[x + 1];
        // Neighbors are alike, so the last pixel's level is the place to start looking.
        while (below > 0 && wanted < lights[below]) {
          below -= 2;
        }
        while (below < 2 * top - 2 && wanted >= lights[below + 2]) {
          below += 2;
        }
        double threshold =
            this == NONE
                ? lights[below + 1]
                : Scalars.mix(lights[below], lights[below + 2], share(x, y));
        double stored = lights[wanted > threshold ? below + 2 : below];
        shown[4 * (y * width + x) + channel] = (byte) Srgb.encodeToByte(gain * stored);
        if (this == DIFFUSION) {
          double sixteenth = (wanted - stored) / 16;
          errors[x + 2] += 7 * sixteenth;
          nextErrors[x] += 3 * sixteenth;
          nextErrors[x + 1] += 5 * sixteenth;
          nextErrors[x + 2] += sixteenth;
        }
      }
      errors = nextErrors;
    }
  }

  /** How far along the way from one level to the next a pixel's threshold lies. */
  private double share(int x, int y) {
    if (this != ORDERED) {
      return this == NOISE ? Hash.fraction(Hash.hash(1, x, y)) : 0.5;
    }
    // Bayer's matrix is the bits of x xor y and of y, interleaved, and read backward.
    int rank = 0;
    for (int bit = 0; bit < 3; bit++) {
      rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    }
    return (rank + 0.5) / 64;
  }
}
