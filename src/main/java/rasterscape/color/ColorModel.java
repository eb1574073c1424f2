package rasterscape.color;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.base.Scalars;

/** Coordinates for a color. Each converts from and to encoded sRGB, which may lie outside 0..1. */
public enum ColorModel {
  RGB("RGB"),
  CMY("CMY"),
  CMYK("CMYK"),
  HSV("HSV"),
  HLS("HLS"),
  HSI("HSI"),
  YIQ("YIQ"),
  XYZ("XYZ"),
  XYY("xyY"),
  LAB("Lab"),
  LUV("Luv"),
  LCH_AB("LCh ab"),
  LCH_UV("LCh uv");

  /** One coordinate, and a range that holds all of sRGB. */
  public record Channel(String name, double min, double max) {
    /** A change too small to matter. */
    public double step() {
      return max == 255 ? 1 : max > 2 ? 0.1 : 0.001;
    }

    public double share(double value) {
      return (value - min) / (max - min);
    }

    public double at(double share) {
      return Scalars.mix(min, max, share);
    }
  }

  private static final Channel HUE = new Channel("Hue", 0, 360);
  private static final Channel LIGHTNESS = new Channel("L*", 0, 100);

  private final String title;

  ColorModel(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Whether it only rearranges a device's codes, and so names no color without a space. */
  public boolean isOfDevice() {
    return compareTo(XYZ) < 0;
  }

  public List<Channel> channels() {
    return switch (this) {
      case RGB ->
          List.of(new Channel("R", 0, 255), new Channel("G", 0, 255), new Channel("B", 0, 255));
      case CMY -> List.of(unit("C"), unit("M"), unit("Y"));
      case CMYK -> List.of(unit("C"), unit("M"), unit("Y"), unit("K"));
      case HSV -> List.of(HUE, unit("S"), unit("V"));
      case HLS -> List.of(HUE, unit("L"), unit("S"));
      case HSI -> List.of(HUE, unit("S"), unit("I"));
      case YIQ -> List.of(unit("Y′"), signed("I", 0.6), signed("Q", 0.6));
      case XYZ -> List.of(unit("X"), unit("Y"), new Channel("Z", 0, 1.1));
      case XYY -> List.of(new Channel("x", 0, 0.8), new Channel("y", 0, 0.8), unit("Y"));
      case LAB -> List.of(LIGHTNESS, signed("a*", 110), signed("b*", 110));
      case LUV -> List.of(LIGHTNESS, signed("u*", 180), signed("v*", 180));
      case LCH_AB -> List.of(LIGHTNESS, new Channel("C*", 0, 140), HUE);
      case LCH_UV -> List.of(LIGHTNESS, new Channel("C*", 0, 180), HUE);
    };
  }

  /** The coordinates of a color. Only CMYK has a fourth. */
  public Vector4d fromEncoded(Vector3dc encoded) {
    return this == CMYK ? DeviceModels.cmyk(encoded) : new Vector4d(firstThree(encoded), 0);
  }

  public Vector3d toEncoded(Vector4dc coordinates) {
    Vector3d three = new Vector3d(coordinates.x(), coordinates.y(), coordinates.z());
    return switch (this) {
      case RGB -> three.div(255);
      case CMY -> new Vector3d(1).sub(three);
      case CMYK -> DeviceModels.encodedFromCmyk(coordinates);
      case HSV -> DeviceModels.encodedFromHsv(three);
      case HLS -> DeviceModels.encodedFromHsl(swapLastTwo(three));
      case HSI -> DeviceModels.encodedFromHsi(three);
      case YIQ -> DeviceModels.encodedFromYiq(three);
      default -> RgbSpace.SRGB.encodedFromXyz(toXyz(three));
    };
  }

  /** The coordinates of an XYZ, in a model that is not of a device. */
  public Vector3d fromXyz(Vector3dc xyz) {
    return switch (this) {
      case XYY -> new Vector3d(Chromaticity.of(xyz).x(), Chromaticity.of(xyz).y(), xyz.y());
      case LAB -> Cie1976.labFromXyz(xyz);
      case LUV -> Cie1976.luvFromXyz(xyz);
      case LCH_AB -> Cie1976.polar(Cie1976.labFromXyz(xyz));
      case LCH_UV -> Cie1976.polar(Cie1976.luvFromXyz(xyz));
      default -> new Vector3d(xyz);
    };
  }

  private Vector3d toXyz(Vector3d three) {
    return switch (this) {
      case XYY -> new Chromaticity(three.x, three.y).xyz(three.z);
      case LAB -> Cie1976.xyzFromLab(three);
      case LUV -> Cie1976.xyzFromLuv(three);
      case LCH_AB -> Cie1976.xyzFromLab(Cie1976.cartesian(three));
      case LCH_UV -> Cie1976.xyzFromLuv(Cie1976.cartesian(three));
      default -> three;
    };
  }

  private Vector3d firstThree(Vector3dc encoded) {
    return switch (this) {
      case RGB -> new Vector3d(encoded).mul(255);
      case CMY -> new Vector3d(1).sub(encoded);
      case HSV -> DeviceModels.hsv(encoded);
      case HLS -> swapLastTwo(DeviceModels.hsl(encoded));
      case HSI -> DeviceModels.hsi(encoded);
      case YIQ -> DeviceModels.yiq(encoded);
      default -> fromXyz(RgbSpace.SRGB.xyzFromEncoded(encoded));
    };
  }

  private static Vector3d swapLastTwo(Vector3d three) {
    return three.set(three.x, three.z, three.y);
  }

  private static Channel unit(String name) {
    return new Channel(name, 0, 1);
  }

  private static Channel signed(String name, double reach) {
    return new Channel(name, -reach, reach);
  }
}
