package rasterscape.diagram;

import org.joml.Vector2dc;

/**
 * One line of text. It has a rim in the paper's color, so that it can be read over lines.
 *
 * @param at the middle of the line's height, at its start, center or end
 * @param anchor 0 for the start, 0.5 for the center and 1 for the end
 * @param size of the letters, in pixels
 */
public record Label(String text, Vector2dc at, double anchor, double size, Ink ink) {
  /** For names of things, and captions. */
  public static final double USUAL = 15;

  /** For numbers on axes and in cells. */
  public static final double SMALL = 12;

  /** No font is at hand to measure. This is the mean width of a letter in a wide one, in ems. */
  private static final double LETTER_WIDTH = 0.58;

  /** About how wide a text is, in pixels. */
  public static double width(String text, double size) {
    return text.length() * size * LETTER_WIDTH;
  }

  /** The y on which the letters stand. */
  public double baseline() {
    return at.y() + 0.35 * size;
  }

  /**
   * The width of the rim. Text in the paper's own color is meant for a filled shape, and has none.
   */
  public double rim() {
    return ink.equals(Ink.PAPER) ? 0 : size / 5;
  }

  Rect box() {
    double width = width(text, size);
    return new Rect(at.x() - anchor * width, at.y() - 0.6 * size, width, 1.2 * size);
  }
}
