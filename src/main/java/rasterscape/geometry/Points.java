package rasterscape.geometry;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Lists of points, from their coordinates in a row. */
public final class Points {
  private Points() {}

  /** From x and y of each. */
  public static List<Vector2dc> flat(double... coordinates) {
    List<Vector2dc> points = new ArrayList<>();
    for (int at = 0; at < coordinates.length; at += 2) {
      points.add(new Vector2d(coordinates[at], coordinates[at + 1]));
    }
    return points;
  }

  /** From x, y and z of each. */
  public static List<Vector3dc> inSpace(double... coordinates) {
    List<Vector3dc> points = new ArrayList<>();
    for (int at = 0; at < coordinates.length; at += 3) {
      points.add(new Vector3d(coordinates[at], coordinates[at + 1], coordinates[at + 2]));
    }
    return points;
  }
}
