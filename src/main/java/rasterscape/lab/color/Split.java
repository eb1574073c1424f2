package rasterscape.lab.color;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;
import rasterscape.color.Chromaticity;
import rasterscape.color.ColorModel;
import rasterscape.color.DeviceModels;
import rasterscape.color.Encoding;
import rasterscape.color.Rgb;
import rasterscape.color.RgbSpace;
import rasterscape.image.Image;

/**
 * A picture taken apart.
 *
 * @param model whose channels are wanted, or null for the three kinds of gray
 * @param kept a bit for each channel that goes into the picture that is put together again
 */
record Split(Image picture, @Nullable ColorModel model, int kept) {
  static final List<String> GRAYS = List.of("Luminance Y", "Luma Y′", "Intensity I");

  /** What is put together, and then an image of each channel. */
  Task<List<Image>> images() {
    List<ColorModel.Channel> channels = model == null ? List.of() : model.channels();
    List<Image> images = new ArrayList<>();
    while (images.size() <= Math.max(3, channels.size())) {
      images.add(new Image(picture.width(), picture.height()));
    }
    return Task.loop(picture.height(), y -> fill(images, channels, y), () -> images);
  }

  /** The three grays of a color. The first is linear, and the others are mixes of codes. */
  static Vector3d grays(Vector3dc encoded) {
    return new Vector3d(
        RgbSpace.SRGB.xyzFromEncoded(encoded).y,
        DeviceModels.yiq(encoded).x,
        DeviceModels.hsi(encoded).z);
  }

  private void fill(List<Image> images, List<ColorModel.Channel> channels, int y) {
    for (int x = 0; x < picture.width(); x++) {
      Vector3d encoded = Encoding.LINEAR.decode(picture.rgb(x, y), new Vector3d());
      if (model == null) {
        Vector3d grays = grays(encoded);
        for (int i = 0; i < 3; i++) {
          images
              .get(i + 1)
              .setRgb(x, y, (i == 0 ? Encoding.SRGB : Encoding.LINEAR).gray(grays.get(i)));
        }
      } else {
        Vector4d coordinates = model.fromEncoded(encoded);
        for (int i = 0; i < channels.size(); i++) {
          images.get(i + 1).setRgb(x, y, legend(model, channels.get(i), coordinates.get(i)));
          if ((kept >> i & 1) == 0) {
            coordinates.setComponent(i, neutral(model, channels.get(i)));
          }
        }
        encoded = model.toEncoded(coordinates);
      }
      boolean lacking = Rgb.least(encoded) < -0.05 || Rgb.most(encoded) > 1.02;
      images
          .get(0)
          .setRgb(
              x,
              y,
              lacking && Screen.isOnStripe(x, y)
                  ? Screen.LACKING
                  : Encoding.LINEAR.encode(encoded));
    }
  }

  /** What stands in for a channel that is left out. */
  private static double neutral(ColorModel model, ColorModel.Channel channel) {
    return switch (channel.name()) {
      case "L*", "Y′", "V", "L" -> channel.at(0.6);
      case "I" -> model == ColorModel.HSI ? 0.5 : 0;
      case "x" -> Chromaticity.D65.x();
      case "y" -> Chromaticity.D65.y();
      case "Y" -> model == ColorModel.XYY ? 0.3 : 0;
      default -> 0;
    };
  }

  /** A color that stands for a channel's value: a hue as itself, and the rest on a ramp. */
  private static int legend(ColorModel model, ColorModel.Channel channel, double value) {
    double share = channel.share(value);
    if (channel.max() == 360) {
      return Encoding.LINEAR.encode(DeviceModels.encodedFromHsv(new Vector3d(value, 0.8, 0.95)));
    }
    boolean ink = model == ColorModel.CMY || model == ColorModel.CMYK;
    int end =
        switch (channel.name()) {
          case "R", "C" -> 0xff0000;
          case "G", "M" -> 0x00ff00;
          case "B" -> 0x0000ff;
          case "a*", "u*", "Q" -> 0xff20c0;
          case "b*", "v*" -> 0xffe000;
          case "Y" -> ink ? 0x0000ff : 0xffffff;
          default -> channel.min() < 0 ? 0xff8000 : 0xffffff;
        };
    // An ink takes its color away from white, and a signed channel starts at the opposite color.
    Vector3d high = Encoding.LINEAR.decode(ink ? ~end : end, new Vector3d());
    Vector3d low = Encoding.LINEAR.decode(ink ? -1 : channel.min() < 0 ? ~end : 0, new Vector3d());
    return Encoding.LINEAR.encode(low.lerp(high, share));
  }
}
