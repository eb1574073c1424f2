package rasterscape.format;

/** The checksum of PNG's chunks. The JDK's counts in a {@code long}, which a browser emulates. */
final class Crc32 {
  private static final int POLYNOMIAL = 0xedb88320;
  private static final int[] REMAINDERS = new int[256];

  static {
    for (int value = 0; value < REMAINDERS.length; value++) {
      int remainder = value;
      for (int bit = 0; bit < 8; bit++) {
        remainder = (remainder >>> 1) ^ ((remainder & 1) * POLYNOMIAL);
      }
      REMAINDERS[value] = remainder;
    }
  }

  private Crc32() {}

  /** Extends a checksum by more bytes. That of no bytes is 0. */
  static int update(int checksum, byte[] bytes, int from, int count) {
    int remainder = ~checksum;
    for (int at = from; at < from + count; at++) {
      remainder = (remainder >>> 8) ^ REMAINDERS[(remainder ^ bytes[at]) & 0xff];
    }
    return ~remainder;
  }
}
