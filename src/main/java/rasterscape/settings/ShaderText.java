package rasterscape.settings;

import java.util.Arrays;
import java.util.function.Supplier;
import rasterscape.base.BadInputException;
import rasterscape.format.Deflate;

/**
 * The GLSL of one shader, and its form in a link: {@code z1.}, then its UTF-8 as a raw DEFLATE
 * stream, in base64url without padding. Stored links depend on that form.
 *
 * @param packed empty where there is no shader, which is not the same as one without text
 */
public record ShaderText(String glsl, String packed) {
  public static final ShaderText NONE = new ShaderText("", "");

  /** The most characters that a shader may have. */
  public static final int LIMIT = 16_000;

  static final String PREFIX = "z1.";

  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

  /** Packs a text. Refuses one past the limit. */
  public static ShaderText of(String text) {
    String glsl = checked(text);
    StringBuilder packed = new StringBuilder(PREFIX);
    for (byte digit : regroup(Deflate.pack(Query.toUtf8(glsl)), 8, 6)) {
      packed.append(DIGITS.charAt(digit));
    }
    return new ShaderText(glsl, packed.toString());
  }

  /** Reads the form in a link. Refuses one that is damaged, or unpacks to more than the limit. */
  static ShaderText unpack(String packed) {
    Supplier<RuntimeException> damage =
        () -> new BadInputException("The shader in this link is damaged or cut short.");
    // A character takes at most 3 bytes, a byte 9 bits, and a digit holds 6.
    checkLength(packed.length() / 5);
    byte[] digits = new byte[packed.length() - PREFIX.length()];
    for (int i = 0; i < digits.length; i++) {
      digits[i] = (byte) DIGITS.indexOf(packed.charAt(PREFIX.length() + i));
      if (digits[i] < 0) {
        throw damage.get();
      }
    }
    byte[] stream = Arrays.copyOf(regroup(digits, 6, 8), digits.length * 6 / 8);
    byte[] utf8 = Deflate.unpack(stream, 3 * LIMIT, damage);
    return new ShaderText(checked(Query.fromUtf8(utf8)), packed);
  }

  /** The text as a text area would hold it, without what editors add to a file. */
  private static String checked(String text) {
    checkLength(text.length());
    return text.replace("\uFEFF", "").replace("\r\n", "\n").replace("\r", "\n");
  }

  private static void checkLength(int characters) {
    if (characters > LIMIT) {
      throw new BadInputException("A shader has at most " + LIMIT + " characters.");
    }
  }

  /** The same bits, highest first, in groups of another size. Zeros fill up the last. */
  private static byte[] regroup(byte[] groups, int from, int to) {
    byte[] result = new byte[(groups.length * from + to - 1) / to];
    for (int bit = 0; bit < groups.length * from; bit++) {
      int value = groups[bit / from] >> (from - 1 - bit % from) & 1;
      result[bit / to] |= (byte) (value << (to - 1 - bit % to));
    }
    return result;
  }
}
