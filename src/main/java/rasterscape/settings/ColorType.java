package rasterscape.settings;

import org.jspecify.annotations.Nullable;
import rasterscape.base.BadInputException;
import rasterscape.color.Rgb;

/**
 * An sRGB-encoded color as 0xRRGGBB, written {@code ff8800}, {@code #f80}, {@code 255, 136, 0} or
 * {@code rgb(255 136 0)}.
 */
public record ColorType() implements ValueType<Integer> {
  @Override
  public String name() {
    return "color";
  }

  @Override
  public @Nullable Integer parse(String text) {
    double[] codes =
        Numbers.parse(Names.normalize(text).startsWith("rgb") ? text.substring(3) : text, 255);
    return codes.length == 3 ? ofCodes(codes) : ofDigits(text);
  }

  /** Like {@link #parse}, but refuses what is no color. */
  public int read(String text) {
    Integer rgb = parse(text.trim());
    if (rgb == null) {
      throw new BadInputException(BadInputException.quote(text) + " is not " + allowed() + ".");
    }
    return rgb;
  }

  private static @Nullable Integer ofCodes(double[] codes) {
    int rgb = 0;
    for (double code : codes) {
      if (code < 0 || code % 1 != 0) {
        return null;
      }
      rgb = rgb << 8 | (int) code;
    }
    return rgb;
  }

  private static @Nullable Integer ofDigits(String text) {
    String digits = text.startsWith("#") ? text.substring(1) : text;
    if (digits.length() != 3 && digits.length() != 6) {
      return null;
    }
    int rgb = 0;
    for (int place = 0; place < 6; place++) {
      int digit = Query.hexDigit(digits.charAt(place * digits.length() / 6));
      if (digit < 0) {
        return null;
      }
      rgb = rgb << 4 | digit;
    }
    return rgb;
  }

  @Override
  public String print(Integer value) {
    return Rgb.hex(value);
  }

  @Override
  public String allowed() {
    return "a color like ff8800 or 255,136,0";
  }
}
