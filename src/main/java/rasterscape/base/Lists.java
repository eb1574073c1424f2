package rasterscape.base;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.joml.Matrix4dc;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;

/** Makes lists: from other lists, and from vectors and matrices, as copies that JSON can carry. */
public final class Lists {
  private Lists() {}

  /** A new list of the results. Streams would do this, but are too large for the page. */
  public static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> convert) {
    List<R> results = new ArrayList<>();
    items.forEach(item -> results.add(convert.apply(item)));
    return results;
  }

  public static List<Double> of(double... numbers) {
    List<Double> list = new ArrayList<>();
    for (double number : numbers) {
      list.add(number);
    }
    return list;
  }

  public static List<Double> of(Vector2dc v) {
    return of(v.x(), v.y());
  }

  public static List<Double> of(Vector3dc v) {
    return List.of(v.x(), v.y(), v.z());
  }

  public static List<Double> of(Vector4dc v) {
    return List.of(v.x(), v.y(), v.z(), v.w());
  }

  /** Column after column. */
  public static List<Double> of(Matrix4dc m) {
    List<Double> numbers = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      numbers.add(m.get(i / 4, i % 4));
    }
    return numbers;
  }

  /** The red, green and blue of 0xRRGGBB. */
  public static List<Double> ofRgb(int rgb) {
    return of(new Vector3d(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff));
  }
}
