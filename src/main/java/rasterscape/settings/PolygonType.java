package rasterscape.settings;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Lists;

/** The corners of an outline in order, written {@code x,y;x,y;x,y}. */
public record PolygonType(PointType corner, int fewest, int most)
    implements ValueType<List<Vector2dc>> {

  @Override
  public String name() {
    return "polygon";
  }

  @Override
  public @Nullable List<Vector2dc> parse(String text) {
    double[] numbers = Numbers.parse(text, VectorType.LIMIT);
    if (numbers.length % 2 != 0 || numbers.length < 2 * fewest || numbers.length > 2 * most) {
      return null;
    }
    List<Vector2dc> corners = new ArrayList<>();
    for (int at = 0; at < numbers.length; at += 2) {
      if (!corner.allows(numbers[at], numbers[at + 1])) {
        return null;
      }
      corners.add(new Vector2d(numbers[at], numbers[at + 1]));
    }
    return corners;
  }

  @Override
  public String print(List<Vector2dc> value) {
    return String.join(";", Lists.map(value, corner::print));
  }

  @Override
  public String allowed() {
    return fewest + " to " + most + " corners like x,y;x,y;x,y, each " + corner.range();
  }
}
