package rasterscape.base;

/** Repeatable randomness: the same bits for the same numbers, in Java and in GLSL. */
public final class Hash {
  private Hash() {}

  /** 32 well-mixed bits. The shifts and multipliers are Chris Wellons's "lowbias32". */
  public static int hash(int value) {
    int bits = (value ^ value >>> 16) * 0x7feb352d;
    bits = (bits ^ bits >>> 15) * 0x846ca68b;
    return bits ^ bits >>> 16;
  }

  /** 32 well-mixed bits for a point of a grid. */
  public static int hash(int seed, int x, int y) {
    return hash(seed + x * 0x27d4eb2f + y * 0x165667b1);
  }

  /** The bits of a hash as a number from 0 up to 1. */
  public static double fraction(int bits) {
    return (bits >>> 8) / (double) (1 << 24);
  }
}
