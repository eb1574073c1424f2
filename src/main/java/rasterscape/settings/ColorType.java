package rasterscape.settings;

import org.jspecify.annotations.Nullable;

/** An sRGB-encoded color as 0xRRGGBB, written {@code ff8800}, {@code #ff8800} or {@code #f80}. */
public record ColorType() implements ValueType<Integer> {
  @Override
  public String name() {
    return "color";
  }

  @Override
  public @Nullable Integer parse(String text) {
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
    return Integer.toHexString(0x1000000 | value).substring(1);
  }

  @Override
  public String allowed() {
    return "a hexadecimal color like ff8800";
  }
}
