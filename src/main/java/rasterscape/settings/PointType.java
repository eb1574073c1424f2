package rasterscape.settings;

import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;

/** A point of the plane, written {@code x,y}, within a box. */
public record PointType(double minX, double minY, double maxX, double maxY, boolean whole)
    implements ValueType<Vector2dc> {

  /** Any point within so many units of each axis. */
  public static PointType within(double limit) {
    return new PointType(-limit, -limit, limit, limit, false);
  }

  /** Any pixel of a grid. */
  public static PointType pixelOf(int columns, int rows) {
    return new PointType(0, 0, columns - 1, rows - 1, true);
  }

  /** The allowed pixel whose square is nearest to a place. */
  public Vector2dc pixelAt(Vector2dc place) {
    return snap(new Vector2d(place).sub(0.5, 0.5), 1);
  }

  /** The allowed point nearest to another, at multiples of a step. It prints short. */
  public Vector2dc snap(Vector2dc point, double step) {
    return new Vector2d(
        Scalars.clamp(Decimals.snap(point.x(), step), minX, maxX),
        Scalars.clamp(Decimals.snap(point.y(), step), minY, maxY));
  }

  @Override
  public String name() {
    return "point";
  }

  @Override
  public @Nullable Vector2dc parse(String text) {
    double[] numbers = Numbers.parse(text, VectorType.LIMIT);
    return numbers.length == 2 && allows(numbers[0], numbers[1])
        ? new Vector2d(numbers[0], numbers[1])
        : null;
  }

  @Override
  public String print(Vector2dc value) {
    return Numbers.print(value.x(), value.y());
  }

  @Override
  public String allowed() {
    return "x,y " + range();
  }

  boolean allows(double x, double y) {
    return x >= minX
        && x <= maxX
        && y >= minY
        && y <= maxY
        && (!whole || (x % 1 == 0 && y % 1 == 0));
  }

  String range() {
    return (whole ? "in whole numbers, from " : "from ")
        + Numbers.print(minX, minY)
        + " to "
        + Numbers.print(maxX, maxY);
  }
}
