package rasterscape.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;
import rasterscape.glsl.Example;
import rasterscape.lab.ShaderSettings;

/** Makes up allowed values for any setting, as a user would write them. */
public final class RandomValues {
  private RandomValues() {}

  public static String text(Setting<?> setting, Random random) {
    ValueType<?> type = setting.type();
    if (type instanceof NumberType number) {
      double share =
          Math.pow(random.nextDouble(), number.slider() == NumberType.Slider.LOGARITHMIC ? 8 : 1);
      return Decimals.print(
          number.clamp(Decimals.round(Scalars.mix(number.min(), number.max(), share), 4)));
    }
    if (type instanceof PointType point) {
      return point(point, random::nextDouble);
    } else if (type instanceof PolygonType polygon) {
      int corners = random.nextInt(polygon.fewest(), polygon.most() + 1);
      return several(corners, ";", () -> point(polygon.corner(), random::nextDouble));
    } else if (type instanceof OrderType order) {
      List<String> items = new ArrayList<>(order.items());
      Collections.shuffle(items, random);
      return String.join(", ", items);
    }
    return switch (type.name()) {
      case "matrix" -> several(9, ",", () -> Decimals.fixed(random.nextDouble(-3, 3), 2));
      case "vector" -> coordinate(random) + "," + coordinate(random) + "," + coordinate(random);
      case "color", "coordinates" -> "#%06X".formatted(random.nextInt(1 << 24));
      case "pixel" ->
          random.nextInt(200)
              + ","
              + random.nextInt(100)
              + (random.nextBoolean() ? ",200,100" : "");
      case "shader" -> shader(setting, random);
      case "list" -> random.nextBoolean() ? "fov" : "eye, target";
      case "file" -> "maps/Höhe & Tiefe " + random.nextInt(100) + "%.png?x=1#y";
      default -> type.choices().get(random.nextInt(type.choices().size()));
    };
  }

  /** A value at a limit, or a degenerate one: zeros, corners that coincide, singular matrices. */
  public static String extreme(Setting<?> setting, Random random) {
    ValueType<?> type = setting.type();
    DoubleSupplier share = () -> random.nextInt(3) / 2.0;
    if (type instanceof NumberType number) {
      double[] values = {number.min(), number.max(), number.clamp(0), number.clamp(1e-9)};
      return Decimals.print(values[random.nextInt(values.length)]);
    } else if (type instanceof PointType point) {
      return point(point, share);
    } else if (type instanceof PolygonType polygon) {
      int corners = random.nextBoolean() ? polygon.fewest() : polygon.most();
      return several(corners, ";", () -> point(polygon.corner(), share));
    } else if (type instanceof MatrixType) {
      return several(9, ",", () -> mostlyZero(MatrixType.LIMIT, random));
    } else if (type instanceof VectorType) {
      return several(3, ",", () -> mostlyZero(VectorType.LIMIT, random));
    }
    return text(setting, random);
  }

  /** The first example, with a picture of its own. */
  private static String shader(Setting<?> setting, Random random) {
    String glsl = Example.BLINN_PHONG.pair().text(ShaderSettings.STAGES.indexOf(setting));
    String factor = Decimals.fixed(random.nextDouble(0.2, 0.8), 3);
    return glsl.replace(", 1.0);", " * " + factor + ", 1.0); // ½ & <b>100%</b>");
  }

  private static String mostlyZero(double limit, Random random) {
    double[] values = {0, 0, 0, 0, 0, 1, -1, 1e-9, limit, -limit};
    return Double.toString(values[random.nextInt(values.length)]);
  }

  private static String point(PointType box, DoubleSupplier share) {
    int places = box.whole() ? 0 : 2;
    double x = Decimals.round(Scalars.mix(box.minX(), box.maxX(), share.getAsDouble()), places);
    double y = Decimals.round(Scalars.mix(box.minY(), box.maxY(), share.getAsDouble()), places);
    return Scalars.clamp(x, box.minX(), box.maxX())
        + ","
        + Scalars.clamp(y, box.minY(), box.maxY());
  }

  private static String several(int count, String separator, Supplier<String> item) {
    return String.join(separator, Stream.generate(item).limit(count).toList());
  }

  private static String coordinate(Random random) {
    return Double.toString(random.nextGaussian() * Math.pow(10, random.nextInt(-3, 5)));
  }
}
