package rasterscape.settings;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Lists;

/** A 3×3 matrix, written row by row: {@code 1,0,0;0,1,0;0,0,1}. */
public record MatrixType() implements ValueType<Matrix3dc> {
  /** The largest size of an element. */
  public static final double LIMIT = 1000;

  @Override
  public String name() {
    return "matrix";
  }

  @Override
  public @Nullable Matrix3dc parse(String text) {
    double[] m = Numbers.parse(text, LIMIT);
    // JOML takes the elements column by column.
    return m.length == 9
        ? new Matrix3d(m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8])
        : null;
  }

  @Override
  public String print(Matrix3dc m) {
    return String.join(
        ";",
        Lists.map(
            List.of(0, 1, 2), row -> Numbers.print(m.get(0, row), m.get(1, row), m.get(2, row))));
  }

  @Override
  public String allowed() {
    return "nine numbers row by row, like 1,0,0;0,1,0;0,0,1, each within a thousand of zero";
  }
}
