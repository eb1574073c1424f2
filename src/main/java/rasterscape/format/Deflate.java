package rasterscape.format;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Packs a short text as a DEFLATE stream (RFC 1951): one block in the fixed code. A browser can
 * only do so asynchronously, and a link has to be there when it is asked for.
 */
public final class Deflate {
  private static final int SHORTEST_COPY = 3;

  /** The format allows one more, by a symbol that does not follow the rule of the others. */
  private static final int LONGEST_COPY = 257;

  /** How many earlier places are tried for each copy. */
  private static final int TRIES = 256;

  private final byte[] out;
  private int bitCount;

  private Deflate(int size) {
    out = new byte[size + size / 2 + 2];
  }

  public static byte[] pack(byte[] data) {
    // For each place, the last one before it that has the same byte. Both count from 1.
    int[] earlier = new int[data.length + 1];
    int[] latest = new int[256];
    for (int at = 1; at <= data.length; at++) {
      earlier[at] = latest[data[at - 1] & 0xff];
      latest[data[at - 1] & 0xff] = at;
    }
    Deflate stream = new Deflate(data.length);
    stream.put(0b011, 3); // The last block, in the fixed code.
    for (int at = 0; at < data.length; ) {
      at += stream.putNext(data, at, earlier);
    }
    stream.putSymbol(Inflate.END_OF_BLOCK);
    return Arrays.copyOf(stream.out, (stream.bitCount + 7) / 8);
  }

  /**
   * Unpacks any DEFLATE stream, but stops at one byte past {@code most}.
   *
   * @param damage is thrown when the stream is broken or cut short
   */
  public static byte[] unpack(byte[] stream, int most, Supplier<RuntimeException> damage) {
    int[] next = {0};
    Inflate inflate =
        new Inflate(() -> next[0] < stream.length ? stream[next[0]++] & 0xff : -1, damage);
    byte[] data = new byte[most + 1];
    int size = 0;
    while (size <= most && !inflate.hasEnded()) {
      size = inflate.read(data, size);
    }
    return Arrays.copyOf(data, size);
  }

  /**
   * Writes the longest copy that it finds, or else one byte. Returns how many bytes that covers.
   */
  private int putNext(byte[] data, int at, int[] earlier) {
    int most = Math.min(LONGEST_COPY, data.length - at);
    int longest = 0;
    int distance = 0;
    int from = earlier[at + 1] - 1;
    for (int tries = 0; tries < TRIES && from >= 0 && at - from <= Inflate.WINDOW; tries++) {
      int length = 0;
      while (length < most && data[from + length] == data[at + length]) {
        length++;
      }
      if (length > longest) {
        longest = length;
        distance = at - from;
      }
      from = earlier[from + 1] - 1;
    }
    if (longest < SHORTEST_COPY) {
      putSymbol(data[at] & 0xff);
      return 1;
    }
    putMagnitude(longest - SHORTEST_COPY, true);
    putMagnitude(distance - 1, false);
    return longest;
  }

  /**
   * A length or a distance is a tiny float: a symbol for exponent and leading bits, then the rest.
   */
  private void putMagnitude(int value, boolean isLength) {
    int leadingBits = isLength ? 2 : 1;
    int extra = 0;
    while (value >> extra >= 2 << leadingBits) {
      extra++;
    }
    int symbol = (extra << leadingBits) + (value >> extra);
    if (isLength) {
      putSymbol(Inflate.END_OF_BLOCK + 1 + symbol);
    } else {
      putCode(symbol, 5);
    }
    put(value, extra);
  }

  /** The fixed code, from section 3.2.6. */
  private void putSymbol(int symbol) {
    if (symbol < 144) {
      putCode(0x30 + symbol, 8);
    } else if (symbol < 256) {
      putCode(0x190 + symbol - 144, 9);
    } else if (symbol < 280) {
      putCode(symbol - 256, 7);
    } else {
      putCode(0xc0 + symbol - 280, 8);
    }
  }

  /** Codes go highest bit first, and all else lowest bit first. */
  private void putCode(int code, int length) {
    put(Integer.reverse(code) >>> (32 - length), length);
  }

  private void put(int bits, int count) {
    for (int i = 0; i < count; i++, bitCount++) {
      out[bitCount >> 3] |= (byte) ((bits >> i & 1) << (bitCount & 7));
    }
  }
}
