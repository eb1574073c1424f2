package rasterscape.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rasterscape.base.BadInputException;
import rasterscape.base.Decimals;
import rasterscape.base.Json;
import rasterscape.base.Lists;
import rasterscape.color.Chromaticity;
import rasterscape.color.Cie1976;
import rasterscape.color.DeviceModels;
import rasterscape.color.RgbSpace;
import rasterscape.settings.ColorType;

/** {@code color}: sRGB colors in every space. */
@Command(name = "color", description = "Print sRGB colors in every color space.")
final class ColorCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "COLOR",
      arity = "1..*",
      description = "Such as '#f80', FF8800, 'rgb(255 136 0)' or 255,136,0.")
  private List<String> colors;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  /**
   * A color in one space: a key and a number for each channel. A number is null where it is
   * undefined.
   */
  private record Coordinates(String space, String keys, List<@Nullable Double> numbers) {
    Coordinates(String space, String keys, Vector3dc numbers) {
      this(space, keys, new ArrayList<>(Lists.of(numbers)));
    }

    Coordinates undefinedIf(boolean undefined, int... channels) {
      for (int i = 0; undefined && i < channels.length; i++) {
        numbers.set(channels[i], null);
      }
      return this;
    }
  }

  @Override
  public Integer call() {
    List<Integer> parsed = Lists.map(colors, ColorCommand::parse);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(Json.write(Lists.map(parsed, ColorCommand::byKey)));
      return Main.SUCCESS;
    }
    for (int rgb : parsed) {
      out.println("#" + new ColorType().print(rgb));
      for (Coordinates color : inEverySpace(rgb)) {
        out.printf("  %-24s", color.space);
        for (Double number : color.numbers) {
          out.printf("%11s", number == null ? "none" : Decimals.print(Decimals.round(number, 5)));
        }
        out.println();
      }
    }
    return Main.SUCCESS;
  }

  private static int parse(String text) {
    Integer rgb = new ColorType().parse(text.trim());
    if (rgb == null) {
      throw new BadInputException(
          BadInputException.quote(text) + " is not " + new ColorType().allowed() + ".");
    }
    return rgb;
  }

  private static Map<String, @Nullable Double> byKey(int rgb) {
    Map<String, @Nullable Double> numbers = new LinkedHashMap<>();
    for (Coordinates color : inEverySpace(rgb)) {
      List<String> keys = List.of(color.keys.split(" "));
      for (int i = 0; i < keys.size(); i++) {
        numbers.put(keys.get(i), color.numbers.get(i));
      }
    }
    return numbers;
  }

  private static List<Coordinates> inEverySpace(int rgb) {
    Vector3d codes = new Vector3d(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    Vector3d encoded = new Vector3d(codes.x / 255, codes.y / 255, codes.z / 255);
    Vector3d linear = RgbSpace.SRGB.linearFromEncoded(encoded);
    Vector3d xyz = RgbSpace.SRGB.xyzFromLinear(linear);
    Chromaticity xy = Chromaticity.of(xyz);
    Vector3d lab = Cie1976.labFromXyz(xyz);
    Vector3d luv = Cie1976.luvFromXyz(xyz);
    boolean gray = codes.x == codes.y && codes.y == codes.z;
    return List.of(
        new Coordinates("sRGB codes", "r g b", codes),
        new Coordinates("sRGB, linear", "lin_r lin_g lin_b", linear),
        new Coordinates("XYZ", "X Y Z", xyz),
        new Coordinates("xyY", "chroma_x chroma_y Y", new Vector3d(xy.x(), xy.y(), xyz.y))
            .undefinedIf(rgb == 0, 0, 1),
        new Coordinates("Lab", "lab_L lab_a lab_b", lab),
        new Coordinates("Lab as L, chroma, hue", "lab_L lab_C lab_h", Cie1976.polar(lab))
            .undefinedIf(gray, 2),
        new Coordinates("Luv", "luv_L luv_u luv_v", luv),
        new Coordinates("Luv as L, chroma, hue", "luv_L luv_C luv_h", Cie1976.polar(luv))
            .undefinedIf(gray, 2),
        new Coordinates("HSV", "hsv_h hsv_s hsv_v", DeviceModels.hsv(encoded)).undefinedIf(gray, 0),
        new Coordinates("HSL", "hsl_h hsl_s hsl_l", DeviceModels.hsl(encoded)).undefinedIf(gray, 0),
        new Coordinates("HSI", "hsi_h hsi_s hsi_i", DeviceModels.hsi(encoded)).undefinedIf(gray, 0),
        new Coordinates(
            "BT.2020, linear",
            "rec2020_lin_r rec2020_lin_g rec2020_lin_b",
            RgbSpace.BT_2020.linearFromXyz(xyz)),
        new Coordinates("Display P3", "p3_r p3_g p3_b", encodedIn(RgbSpace.DISPLAY_P3, xyz)),
        new Coordinates("Adobe RGB", "adobe_r adobe_g adobe_b", encodedIn(RgbSpace.ADOBE_RGB, xyz)),
        new Coordinates("CMY", "cmy_c cmy_m cmy_y", new Vector3d(1).sub(encoded)),
        new Coordinates(
            "CMYK",
            "cmyk_c cmyk_m cmyk_y cmyk_k",
            new ArrayList<>(Lists.of(DeviceModels.cmyk(encoded)))),
        new Coordinates("YIQ", "yiq_y yiq_i yiq_q", DeviceModels.yiq(encoded)));
  }

  private static Vector3d encodedIn(RgbSpace space, Vector3dc xyz) {
    return space.encodedFromLinear(space.linearFromXyz(xyz));
  }
}
