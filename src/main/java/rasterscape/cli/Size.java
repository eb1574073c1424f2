package rasterscape.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rasterscape.base.BadInputException;
import rasterscape.base.Decimals;
import rasterscape.image.Image;

/** A picture's width and height in pixels. */
record Size(int width, int height) {
  static final int LONGEST_SIDE = 8192;
  static final String LIMIT = "each side has to be from 1 to " + LONGEST_SIDE + " pixels";

  private static final Pattern SYNTAX = Pattern.compile("\\s*(\\d+)\\s*[xX×]\\s*(\\d+)\\s*");

  static Size of(Image image) {
    return new Size(image.width(), image.height());
  }

  /** Reads the text of a {@code --size} option. */
  static Size parse(String text) {
    String refusal = "--size cannot be " + BadInputException.quote(text) + ": ";
    Matcher sides = SYNTAX.matcher(text);
    if (!sides.matches()) {
      throw new BadInputException(refusal + "write a width and a height, like 960x540.");
    }
    // The casts turn a number of any length into at most Integer.MAX_VALUE.
    Size size =
        new Size((int) Decimals.parse(sides.group(1)), (int) Decimals.parse(sides.group(2)));
    if (!size.isAllowed()) {
      throw new BadInputException(refusal + LIMIT + ".");
    }
    return size;
  }

  boolean isAllowed() {
    return Math.min(width, height) >= 1 && Math.max(width, height) <= LONGEST_SIDE;
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
