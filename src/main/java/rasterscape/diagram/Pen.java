package rasterscape.diagram;

import org.jspecify.annotations.Nullable;

/**
 * How a shape is drawn. {@link Ink} makes the usual ones.
 *
 * @param width of the line, in the diagram's pixels
 * @param fill for what is inside by the parity rule
 */
public record Pen(@Nullable Ink line, double width, boolean dashed, @Nullable Ink fill) {
  /** The length of a dash, and of the gap after it, in pixels. */
  public static final int DASH = 5;
}
