package rasterscape.ray;

import rasterscape.base.Hash;
import rasterscape.base.Scalars;

/**
 * The random numbers of one sample. They depend on the seed, the pixel and the sample alone, so a
 * picture is the same whoever traces which part of it.
 *
 * <p>From one sample of a pixel to the next, its nth number moves on by the square root of the nth
 * prime. That spreads them more evenly than chance would.
 */
final class Dice {
  private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

  private int pixel;
  private int sample;
  private int thrown;

  void begin(int pixelHash, int sampleNumber) {
    pixel = pixelHash;
    sample = sampleNumber;
    thrown = 0;
  }

  /** The next number from 0 up to 1. */
  double next() {
    int n = thrown++;
    return n < PRIMES.length
        ? Scalars.fract(Hash.fraction(Hash.hash(pixel, n, -1)) + sample * Math.sqrt(PRIMES[n]))
        : Hash.fraction(Hash.hash(pixel, n, sample));
  }
}
