package rasterscape.color;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Lists;

/**
 * A color in one space, as the command line and the element report it.
 *
 * @param keys one for each channel, parted by spaces
 * @param numbers null where one is undefined, like the hue of a gray
 */
public record ColorReport(String space, String keys, List<@Nullable Double> numbers) {
  /** An sRGB color 0xRRGGBB in every space. */
  public static List<ColorReport> all(int rgb) {
    ModelColor color = ModelColor.ofRgb(rgb);
    Vector3d encoded = color.encoded();
    Vector3d xyz = color.xyz();
    boolean gray = encoded.x == encoded.y && encoded.y == encoded.z;
    return List.of(
        of("sRGB codes", "r g b", color),
        of("sRGB, linear", "lin_r lin_g lin_b", RgbSpace.SRGB.linearFromEncoded(encoded)),
        of("XYZ", "X Y Z", xyz),
        of("xyY", "chroma_x chroma_y Y", color.in(ColorModel.XYY))
            .undefinedIf(rgb == 0, 0)
            .undefinedIf(rgb == 0, 1),
        of("Lab", "lab_L lab_a lab_b", color.in(ColorModel.LAB)),
        of("Lab as L, chroma, hue", "lab_L lab_C lab_h", color.in(ColorModel.LCH_AB))
            .undefinedIf(gray, 2),
        of("Luv", "luv_L luv_u luv_v", color.in(ColorModel.LUV)),
        of("Luv as L, chroma, hue", "luv_L luv_C luv_h", color.in(ColorModel.LCH_UV))
            .undefinedIf(gray, 2),
        of("HSV", "hsv_h hsv_s hsv_v", color.in(ColorModel.HSV)).undefinedIf(gray, 0),
        of("HSL", "hsl_h hsl_s hsl_l", DeviceModels.hsl(encoded)).undefinedIf(gray, 0),
        of("HSI", "hsi_h hsi_s hsi_i", color.in(ColorModel.HSI)).undefinedIf(gray, 0),
        of(
            "BT.2020, linear",
            "rec2020_lin_r rec2020_lin_g rec2020_lin_b",
            RgbSpace.BT_2020.linearFromXyz(xyz)),
        of("Display P3", "p3_r p3_g p3_b", RgbSpace.DISPLAY_P3.encodedFromXyz(xyz)),
        of("Adobe RGB", "adobe_r adobe_g adobe_b", RgbSpace.ADOBE_RGB.encodedFromXyz(xyz)),
        of("CMY", "cmy_c cmy_m cmy_y", color.in(ColorModel.CMY)),
        of("CMYK", "cmyk_c cmyk_m cmyk_y cmyk_k", color.in(ColorModel.CMYK)),
        of("YIQ", "yiq_y yiq_i yiq_q", color.in(ColorModel.YIQ)));
  }

  /** The numbers of {@link #all}, each under its key. */
  public static Map<String, @Nullable Double> byKey(int rgb) {
    Map<String, @Nullable Double> numbers = new LinkedHashMap<>();
    for (ColorReport report : all(rgb)) {
      int start = 0;
      for (Double number : report.numbers) {
        int end = (report.keys + " ").indexOf(' ', start);
        numbers.put(report.keys.substring(start, end), number);
        start = end + 1;
      }
    }
    return numbers;
  }

  private static ColorReport of(String space, String keys, ModelColor color) {
    return new ColorReport(space, keys, new ArrayList<>(color.numbers()));
  }

  private static ColorReport of(String space, String keys, Vector3dc numbers) {
    return new ColorReport(space, keys, new ArrayList<>(Lists.of(numbers)));
  }

  private ColorReport undefinedIf(boolean undefined, int channel) {
    if (undefined) {
      numbers.set(channel, null);
    }
    return this;
  }
}
