package rasterscape.diagram;

import org.joml.Vector2dc;

/** Writes an outline in SVG's path syntax, to a tenth of a pixel. */
final class PathText {
  /** Far outside any picture, and small enough for a browser's 32-bit numbers. */
  private static final double LIMIT = 1e6;

  private final StringBuilder text = new StringBuilder();
  private boolean finite = true;

  /** Adds a command, like {@code M} or {@code L}, and its point. */
  PathText add(String command, Vector2dc point) {
    finite = finite && Double.isFinite(point.x() + point.y());
    // Scaled and not clamped, so that a line to a very far point keeps its direction.
    double scale = LIMIT / Math.max(LIMIT, Math.max(Math.abs(point.x()), Math.abs(point.y())));
    append(text.append(command), point.x() * scale);
    append(text.append(' '), point.y() * scale);
    return this;
  }

  PathText close() {
    text.append('Z');
    return this;
  }

  /** Empty if a point was infinite or not a number: such a shape has no place. */
  String text() {
    return finite ? text.toString() : "";
  }

  static String number(double value) {
    return append(new StringBuilder(), value).toString();
  }

  // A drag writes thousands of these in a frame, so they take a shorter way than Decimals.
  private static StringBuilder append(StringBuilder text, double value) {
    int tenths = (int) (Math.abs(value) * 10 + 0.5);
    text.append(value < 0 && tenths > 0 ? "-" : "").append(tenths / 10);
    return tenths % 10 == 0 ? text : text.append('.').append(tenths % 10);
  }
}
