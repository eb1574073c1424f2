package rasterscape.format;

import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * Unpacks a DEFLATE stream (RFC 1951), a piece at a time. A browser can only do so asynchronously,
 * and the JDK's class would add a tenth to the script.
 */
final class Inflate {
  static final int WINDOW = 1 << 15;
  static final int END_OF_BLOCK = 256;
  private static final int LENGTH_SYMBOLS = 286;
  private static final int DISTANCE_SYMBOLS = 30;
  private static final int[] HEADER_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  private final IntSupplier input;
  private final Supplier<RuntimeException> damage;
  private final byte[] window = new byte[WINDOW];
  private final HuffmanCode literals = new HuffmanCode();
  private final HuffmanCode distances = new HuffmanCode();

  /** Bits that are read and not yet used, the next one lowest. The last few may be made up. */
  private int bits;

  private int bitCount;
  private int madeUpBits;

  private boolean isInCodedBlock;
  private boolean isLastBlock;
  private boolean hasEnded;
  private int written;

  /** The bytes left to copy, and from how far back; 0 means from the input. */
  private int toCopy;

  private int distance;

  /**
   * Reads from a source of bytes.
   *
   * @param input gives 0 to 255, and -1 from its end on
   * @param damage is thrown when the stream is broken, or ends before all that is asked for
   */
  Inflate(IntSupplier input, Supplier<RuntimeException> damage) {
    this.input = input;
    this.damage = damage;
  }

  /** Fills the array from an index on, or until a block ends. Returns the next index to fill. */
  int read(byte[] out, int from) {
    int at = from;
    while (at < out.length) {
      int value;
      if (toCopy > 0) {
        toCopy--;
        value = distance == 0 ? take(8) : window[(written - distance) & (WINDOW - 1)];
      } else if (isInCodedBlock) {
        value = decode(literals);
        if (value >= END_OF_BLOCK) {
          startCopy(value);
          continue;
        }
      } else if (isLastBlock && !hasEnded) {
        hasEnded = true;
        break;
      } else {
        startBlock();
        break;
      }
      out[at++] = (byte) value;
      window[written & (WINDOW - 1)] = (byte) value;
      // Past the first window, only the place within it matters.
      written = written == 2 * WINDOW - 1 ? WINDOW : written + 1;
    }
    return at;
  }

  /** Whether all has been read. To read on counts as damage. */
  boolean hasEnded() {
    return hasEnded;
  }

  private void startCopy(int symbol) {
    if (symbol == END_OF_BLOCK) {
      isInCodedBlock = false;
      return;
    }
    check(symbol < LENGTH_SYMBOLS);
    toCopy = symbol == LENGTH_SYMBOLS - 1 ? 258 : 3 + magnitude(symbol - END_OF_BLOCK - 1, 2);
    int far = decode(distances);
    check(far < DISTANCE_SYMBOLS);
    distance = 1 + magnitude(far, 1);
    check(distance <= written);
  }

  /** A symbol is a tiny float: an exponent and leading bits. The other bits follow it. */
  private int magnitude(int symbol, int leadingBits) {
    int extra = (symbol >> leadingBits) - 1;
    int leading = 1 << leadingBits;
    return extra <= 0 ? symbol : ((leading + symbol % leading) << extra) + take(extra);
  }

  private void startBlock() {
    check(!isLastBlock);
    isLastBlock = take(1) == 1;
    int type = take(2);
    check(type < 3);
    isInCodedBlock = type > 0;
    if (type == 0) {
      take(bitCount % 8);
      distance = 0;
      toCopy = take(16);
      check(toCopy + take(16) == 0xffff);
    } else if (type == 1) {
      int[] lengths = new int[288 + 32];
      for (int i = 0; i < lengths.length; i++) {
        lengths[i] = i < 144 ? 8 : i < 256 ? 9 : i < 280 ? 7 : i < 288 ? 8 : 5;
      }
      useCodes(lengths, 288);
    } else {
      readCodes();
    }
  }

  /** The lengths of a block's codes are themselves coded, with runs. */
  private void readCodes() {
    int literalCount = 257 + take(5);
    int[] lengths = new int[literalCount + 1 + take(5)];
    int[] header = new int[HEADER_ORDER.length];
    int headerCount = 4 + take(4);
    for (int i = 0; i < headerCount; i++) {
      header[HEADER_ORDER[i]] = take(3);
    }
    check(literals.assign(header, 0, header.length));
    for (int at = 0; at < lengths.length; ) {
      int symbol = decode(literals);
      int run = symbol < 16 ? 1 : symbol < 18 ? 3 + take(symbol - 14) : 11 + take(7);
      check(at + run <= lengths.length && (symbol != 16 || at > 0));
      int length = symbol < 16 ? symbol : symbol == 16 ? lengths[at - 1] : 0;
      for (; run > 0; run--) {
        lengths[at++] = length;
      }
    }
    useCodes(lengths, literalCount);
  }

  private void useCodes(int[] lengths, int literalCount) {
    check(
        literals.assign(lengths, 0, literalCount)
            && distances.assign(lengths, literalCount, lengths.length));
  }

  private int decode(HuffmanCode code) {
    refill();
    int entry = code.lookUp(bits);
    check(entry != 0);
    drop(entry & 15);
    return entry >> 4;
  }

  private int take(int count) {
    refill();
    int value = bits & ((1 << count) - 1);
    drop(count);
    return value;
  }

  /** Has 16 bits ready, so it looks past the end of the stream. */
  private void refill() {
    while (bitCount < 16) {
      int next = input.getAsInt();
      if (next < 0) {
        madeUpBits += 8;
      } else {
        bits |= next << bitCount;
      }
      bitCount += 8;
    }
  }

  private void drop(int count) {
    bits >>= count;
    bitCount -= count;
    check(bitCount >= madeUpBits);
  }

  private void check(boolean isSound) {
    if (!isSound) {
      throw damage.get();
    }
  }
}
