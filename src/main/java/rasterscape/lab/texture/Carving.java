package rasterscape.lab.texture;

import java.util.function.IntBinaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Scalars;
import rasterscape.color.Encoding;
import rasterscape.color.Rgb;
import rasterscape.color.Srgb;
import rasterscape.image.Image;
import rasterscape.image.Sampler;
import rasterscape.image.TexCoord;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.shading.Maps;

/**
 * The textures of a carved surface, all made from one field of heights.
 *
 * @param relief normals and heights, as a {@link rasterscape.scene.Relief} takes them
 * @param heights the same heights as a gray picture
 * @param normals the same normals as a picture
 */
record Carving(Texture color, Texture relief, Texture heights, Texture normals) {
  /** The normals are those of a carving this deep, as a share of the texture's width. */
  static final double DEPTH = 0.05;

  private static final int SIDE = 256;

  /** The built-in carvings. */
  enum Pattern {
    BRICKS,
    STUDS,
    WEAVE
  }

  private interface Heights {
    double at(double u, double v);
  }

  static Carving of(Pattern pattern) {
    Heights heights = (u, v) -> heightOf(pattern, u, v);
    Vector3dc low = new Vector3d(0.42, 0.38, 0.32);
    Vector3dc high =
        switch (pattern) {
          case BRICKS -> new Vector3d(0.55, 0.15, 0.07);
          case STUDS -> new Vector3d(0.1, 0.3, 0.55);
          case WEAVE -> new Vector3d(0.7, 0.42, 0.1);
        };
    IntBinaryOperator color =
        (x, y) ->
            Encoding.SRGB.encode(
                low.lerp(
                    high,
                    Scalars.smoothstep(0, 0.3, heights.at(center(x), center(y))),
                    new Vector3d()));
    return of(picture("Color", color), heights);
  }

  /** Takes an image's green as its height: bright is high. */
  static Carving of(Texture image) {
    Sampler sampler = new Sampler(null);
    TexCoord at = new TexCoord();
    // Blurred a little, or every speck would be a cliff.
    at.perPixelX.set(4.0 / SIDE, 0);
    return of(
        image,
        (u, v) -> {
          at.uv.set(u, v);
          return Srgb.encode(sampler.texture(image, TextureFilter.LINEAR_MIPMAP_NEAREST, at).y());
        });
  }

  private static Carving of(Texture color, Heights heights) {
    Image relief = new Image(SIDE, SIDE);
    double step = 0.01 / SIDE;
    for (int i = 0; i < SIDE * SIDE; i++) {
      int x = i % SIDE;
      int y = i / SIDE;
      double height = heights.at(center(x), center(y));
      // The normal of z = h(u, v) is (−∂h/∂u, −∂h/∂v, 1).
      Vector3d normal =
          new Vector3d(
                  height - heights.at(center(x) + step, center(y)),
                  height - heights.at(center(x), center(y) + step),
                  step / DEPTH)
              .normalize();
      relief.set(
          x,
          y,
          Maps.packSigned(normal.x),
          Maps.packSigned(normal.y),
          Maps.packSigned(normal.z),
          Encoding.LINEAR.encode(height));
    }
    return new Carving(
        color,
        Texture.of("Normal and height map", relief, Encoding.LINEAR),
        picture("Heights", (x, y) -> Rgb.gray(relief.channel(x, y, 3))),
        picture("Normals", relief::rgb));
  }

  /** From 0 to 1, and repeating with period 1. */
  static double heightOf(Pattern pattern, double u, double v) {
    double row = Math.floor(4 * v);
    double up = Scalars.fract(4 * v) - 0.5;
    double across = Scalars.fract(4 * u) - 0.5;
    return switch (pattern) {
      case BRICKS -> {
        double toEnd = 1 - 2 * Math.abs(Scalars.fract(2 * u + row / 2) - 0.5);
        yield Scalars.smoothstep(0.02, 0.22, toEnd)
            * Scalars.smoothstep(0.02, 0.22, 0.5 - Math.abs(up));
      }
      case STUDS -> 1 - Scalars.smoothstep(0, 0.19, across * across + up * up);
      case WEAVE ->
          Math.max(strand(up, 4 * u + row), strand(across, 4 * v + Math.floor(4 * u) + 1));
    };
  }

  /** A band that goes over and under, at a distance from its middle and a place along it. */
  private static double strand(double aside, double along) {
    return (0.65 + 0.35 * Math.sin(Math.PI * along))
        * (1 - Scalars.smoothstep(0.2, 0.46, Math.abs(aside)));
  }

  private static double center(int texel) {
    return (texel + 0.5) / SIDE;
  }

  private static Texture picture(String name, IntBinaryOperator rgbAt) {
    return Texture.of(name, Image.painted(SIDE, SIDE, rgbAt), Encoding.SRGB);
  }
}
