package rasterscape.color;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Scalars;

/**
 * A color in the coordinates in which it was set. So a gray keeps its hue, and it may lie outside
 * sRGB.
 */
public record ModelColor(ColorModel model, Vector4dc coordinates) {
  public static ModelColor ofRgb(int rgb) {
    return new ModelColor(ColorModel.RGB, new Vector4d(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff, 0));
  }

  public Vector3d encoded() {
    return model.toEncoded(coordinates);
  }

  public Vector3d xyz() {
    return RgbSpace.SRGB.xyzFromEncoded(encoded());
  }

  public ModelColor in(ColorModel other) {
    return other == model ? this : new ModelColor(other, other.fromEncoded(encoded()));
  }

  public ModelColor with(int channel, double value) {
    return new ModelColor(model, new Vector4d(coordinates).setComponent(channel, value));
  }

  /** With each coordinate in its range and on its step, so that it prints short. */
  public ModelColor rounded() {
    Vector4d rounded = new Vector4d();
    List<ColorModel.Channel> channels = model.channels();
    for (int i = 0; i < channels.size(); i++) {
      ColorModel.Channel channel = channels.get(i);
      rounded.setComponent(
          i,
          Decimals.snap(
              Scalars.clamp(coordinates.get(i), channel.min(), channel.max()), channel.step()));
    }
    return new ModelColor(model, rounded);
  }

  /** A number for each channel. */
  public List<Double> numbers() {
    return Lists.map(List.of(0, 1, 2, 3), channel -> coordinates.get(channel))
        .subList(0, model.channels().size());
  }
}
