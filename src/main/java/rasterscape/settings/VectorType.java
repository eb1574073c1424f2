package rasterscape.settings;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;

/** A point or a direction, written {@code x,y,z}. Its controls are labeled with its axes. */
public record VectorType(List<String> axes) implements ValueType<Vector3dc> {
  /** The largest size of a coordinate. */
  public static final double LIMIT = 1e9;

  public VectorType() {
    this(List.of("x", "y", "z"));
  }

  /** A copy with so many decimal places, which prints short and parses back unchanged. */
  public static Vector3dc rounded(Vector3dc vector, int places) {
    return new Vector3d(
        rounded(vector.x(), places), rounded(vector.y(), places), rounded(vector.z(), places));
  }

  private static double rounded(double coordinate, int places) {
    return Scalars.clamp(Decimals.round(coordinate, places), -LIMIT, LIMIT);
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public @Nullable Vector3dc parse(String text) {
    boolean bracketed =
        (text.startsWith("(") && text.endsWith(")"))
            || (text.startsWith("[") && text.endsWith("]"));
    List<String> parts = Names.items(bracketed ? text.substring(1, text.length() - 1) : text);
    if (parts.size() != 3) {
      return null;
    }
    Vector3d vector = new Vector3d();
    for (int axis = 0; axis < 3; axis++) {
      double coordinate = NumberType.number(parts.get(axis));
      if (Double.isNaN(coordinate) || Math.abs(coordinate) > LIMIT) {
        return null;
      }
      vector.setComponent(axis, coordinate);
    }
    return vector;
  }

  @Override
  public String print(Vector3dc value) {
    return Decimals.print(value.x())
        + ","
        + Decimals.print(value.y())
        + ","
        + Decimals.print(value.z());
  }

  @Override
  public String allowed() {
    return "three numbers like 0,20,60, each within a billion of zero";
  }
}
