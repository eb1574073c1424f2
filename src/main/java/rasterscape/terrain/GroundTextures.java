package rasterscape.terrain;

import java.util.function.Function;
import java.util.function.IntConsumer;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector4d;
import rasterscape.base.Scalars;
import rasterscape.base.Task;
import rasterscape.color.Encoding;
import rasterscape.image.Image;
import rasterscape.image.Texture;
import rasterscape.shading.Maps;

/**
 * The landscape's textures, painted from noise. All of them repeat.
 *
 * @param noise four smooth random channels
 * @param slopes those of rough rock in red and green, and of ripples in blue and alpha
 */
public record GroundTextures(Texture grass, Texture rock, Texture noise, Texture slopes) {
  private static final int SIZE = 128;

  /** Paints one texel, at a uv from 0 to 1. */
  private interface Painter {
    void paint(Vector2dc uv, Vector4d dest);
  }

  /** Textures with one blank texel, which are enough to compile shaders with. */
  public static GroundTextures blank(Encoding colors) {
    Function<Encoding, Texture> blank =
        encoding -> new Texture("Blank", new Image(2, 2), encoding, Texture.Wrap.REPEAT, true);
    return new GroundTextures(
        blank.apply(colors),
        blank.apply(colors),
        blank.apply(Encoding.LINEAR),
        blank.apply(Encoding.LINEAR));
  }

  /**
   * Paints them all. The colors are always stored as sRGB codes; {@code colors} says how those are
   * to be read.
   */
  public static Task<GroundTextures> paint(Encoding colors) {
    Noise noise = new Noise(0);
    Task<Texture> grass = mottled("Grass", noise, 0x3c5529, 0x647b40, 16, colors);
    Task<Texture> rock = mottled("Rock", noise, 0x45423f, 0x88827a, 8, colors);
    Task<Texture> smooth =
        paint(
                2 * SIZE,
                Encoding.LINEAR,
                (uv, dest) -> dest.set(0.5 + 0.36 * octaves(noise, 0, uv, 4, 64, 0.6)))
            .map(GroundTextures::shuffleChannels)
            .then(0.9, image -> mipmapped("Noise", image, Encoding.LINEAR));
    Task<Texture> slopes =
        paint(SIZE, Encoding.LINEAR, (uv, dest) -> slopes(noise, uv, dest))
            .then(0.9, image -> mipmapped("Slopes", image, Encoding.LINEAR));
    return grass
        .then(0.5, ready -> rock)
        .then(0.25, ready -> smooth)
        .then(0.5, ready -> slopes)
        .map(
            ready ->
                new GroundTextures(
                    grass.result(), rock.result(), smooth.result(), slopes.result()));
  }

  /** Between two colors, 0xRRGGBB. The largest spots are small, so that repeats do not show. */
  private static Task<Texture> mottled(
      String name, Noise noise, int dark, int light, int spots, Encoding readAs) {
    Vector3d from = Encoding.SRGB.decode(dark, new Vector3d());
    Vector3d to = Encoding.SRGB.decode(light, new Vector3d());
    Vector3d color = new Vector3d();
    return paint(
            SIZE,
            Encoding.SRGB,
            (uv, dest) ->
                dest.set(
                    from.lerp(
                        to, 0.5 + 0.4 * octaves(noise, dark, uv, spots, SIZE / 2, 0.8), color),
                    1))
        .then(0.9, image -> mipmapped(name, image, readAs));
  }

  /**
   * Makes green, blue and alpha shifted and mirrored copies of red: as good as three more noises.
   */
  private static Image shuffleChannels(Image image) {
    int last = image.width() - 1;
    for (int y = 0; y <= last; y++) {
      for (int x = 0; x <= last; x++) {
        image.set(
            x,
            y,
            image.channel(x, y, 0),
            image.channel((y + 97) & last, (x + 41) & last, 0),
            image.channel((59 - x) & last, (y + 150) & last, 0),
            image.channel((y + 201) & last, (113 - x) & last, 0));
      }
    }
    return image;
  }

  private static void slopes(Noise noise, Vector2dc uv, Vector4d dest) {
    dest.zero();
    for (int cells = 8; cells <= SIZE / 4; cells *= 2) {
      // The slope of noise that is folded at zero, as the mountains' is.
      Noise.Sample rock = noise.repeating(cells, uv, cells);
      double fold = Scalars.clamp(-6 * rock.value, -1, 1);
      dest.add(0.26 * fold * rock.slope.x, 0.26 * fold * rock.slope.y, 0, 0);
      if (cells >= 16) {
        Vector2dc ripple = noise.repeating(-cells, uv, cells).slope;
        dest.add(0, 0, 0.23 * ripple.x(), 0.4 * ripple.y());
      }
    }
    for (int channel = 0; channel < 4; channel++) {
      dest.setComponent(channel, Maps.packSigned(dest.get(channel)) / 255.0);
    }
  }

  /** Noise with from {@code first} to {@code last} cells across, each {@code gain} times weaker. */
  private static double octaves(
      Noise noise, int layer, Vector2dc uv, int first, int last, double gain) {
    double sum = 0;
    double amplitude = 1;
    for (int cells = first; cells <= last; cells *= 2) {

      sum += amplitude * noise.repeating(layer + cells * 100, uv, cells).value;
      amplitude *= gain;
    }
    return sum;
  }

  private static Task<Image> paint(int size, Encoding storedAs, Painter painter) {
    Image image = new Image(size, size);
    Vector2d uv = new Vector2d();
    Vector4d texel = new Vector4d();
    IntConsumer paintRow =
        y -> {
          for (int x = 0; x < size; x++) {
            // Any shift would do, since they repeat. This one puts the clouds clear of the first
            // view's peak.
            painter.paint(uv.set((x + 0.5) / size + 0.37, (y + 0.5) / size + 0.71), texel);
            image.set(
                x,
                y,
                storedAs.encode(texel.x),
                storedAs.encode(texel.y),
                storedAs.encode(texel.z),
                Encoding.LINEAR.encode(texel.w));
          }
        };
    return Task.loop(size, paintRow, () -> image);
  }

  private static Task<Texture> mipmapped(String name, Image image, Encoding readAs) {
    return new Texture(name, image, readAs, Texture.Wrap.REPEAT, true).refresh();
  }
}
