package rasterscape.format;

/** A canonical Huffman code, as a table from the next bits of a stream to the symbol they begin. */
final class HuffmanCode {
  private static final int LONGEST = 15;

  private final char[] table = new char[1 << LONGEST];
  private int size;

  /**
   * Takes the length of each symbol's code from a part of an array; 0 means that it has none.
   *
   * @return false if there are more codes than these lengths have room for
   */
  boolean assign(int[] lengths, int from, int to) {
    int longest = 0;
    for (int at = from; at < to; at++) {
      longest = Math.max(longest, lengths[at]);
    }
    size = 1;
    table[0] = 0;
    int code = 0;
    for (int length = 1; length <= longest; length++) {
      // The shorter codes hold whatever the added bit is.
      System.arraycopy(table, 0, table, size, size);
      size *= 2;
      code *= 2;
      for (int at = from; at < to; at++) {
        if (lengths[at] == length) {
          // A stream has the first bit of a code lowest.
          table[Integer.reverse(code++) >>> (32 - length)] = (char) (((at - from) << 4) | length);
        }
      }
    }
    return code <= size;
  }

  /** 16 times the symbol plus the length of its code, or 0 if no code begins so. */
  int lookUp(int bits) {
    return table[bits & (size - 1)];
  }
}
