package rasterscape.settings;

import java.util.Random;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;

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
    return switch (type.name()) {
      case "vector" -> coordinate(random) + "," + coordinate(random) + "," + coordinate(random);
      case "color" -> "#%06X".formatted(random.nextInt(1 << 24));
      case "pixel" ->
          random.nextInt(200)
              + ","
              + random.nextInt(100)
              + (random.nextBoolean() ? ",200,100" : "");
      case "list" -> random.nextBoolean() ? "fov" : "eye, target";
      case "file" -> "maps/Höhe & Tiefe " + random.nextInt(100) + "%.png?x=1#y";
      default -> type.choices().get(random.nextInt(type.choices().size()));
    };
  }

  private static String coordinate(Random random) {
    return Double.toString(random.nextGaussian() * Math.pow(10, random.nextInt(-3, 5)));
  }
}
