package rasterscape.lab.texture;

import java.util.function.IntBinaryOperator;
import org.joml.Vector2d;
import rasterscape.base.Memo;
import rasterscape.base.Scalars;
import rasterscape.color.Encoding;
import rasterscape.image.Image;
import rasterscape.image.Texture;

/** Textures that are made in code, on first use, and then kept. Row 0 is at the bottom. */
final class Patterns {
  /** The side of the die's atlas, and of the plot that each face has in it, in texels. */
  private static final int ATLAS = 96;

  private static final int PLOT = ATLAS / 3;

  /** What an island leaves free at each side of its plot, in texels. */
  private static final int GUTTER = 3;

  /** The pips of each face, as the bits of a square of three by three. */
  private static final int[] PIPS = {
    0b000_010_000, 0b100_000_001, 0b100_010_001, 0b101_000_101, 0b101_010_101, 0b101_101_101
  };

  private static final String DIGITS = "0123456789abcdefghijklmnopqrstuv";

  /** A to D, then 1 to 4: seven rows of five bits each, from the top, as digits of base 32. */
  private static final String GLYPHS =
      "ehhvhhhuhhuhhuehggghe" + "uhhhhhu4c4444eeh1248vu11e11u26aiv22";

  private static final int[] COLUMN_COLORS = {0xf0766b, 0xf2c14e, 0x63c98a, 0x6aaaf5};

  private static final Memo<Integer, Texture> GRID = flat("test grid", Patterns::gridTexel);
  private static final Memo<Integer, Texture> DIE = flat("die", Patterns::dieTexel);
  private static final Memo<Integer, Texture> RAMP = new Memo<>(Patterns::paintRamp);
  private static final Memo<Integer, Texture> WOOD = new Memo<>(Patterns::paintWood);

  private Patterns() {}

  /** Four by four cells, named A to D along u and 1 to 4 along v. */
  static Texture grid() {
    return GRID.get(64);
  }

  /** An atlas, with an island for each face of a die. */
  static Texture die() {
    return DIE.get(ATLAS);
  }

  /** One row of texels, from dark to light. */
  static Texture ramp() {
    return RAMP.get(16);
  }

  /** A block of wood. */
  static Texture wood() {
    return WOOD.get(64);
  }

  /** Where in the atlas a point of the face with so many pips lies. It has a uv of its own face. */
  static Vector2d onIsland(int pips, double u, double v) {
    int column = (pips - 1) % 3;
    int row = (pips - 1) / 3;
    return new Vector2d(u, v)
        .mul(PLOT - 2 * GUTTER)
        .add(PLOT * column + GUTTER, PLOT * (row + 0.5) + GUTTER)
        .mul(1.0 / ATLAS);
  }

  private static Memo<Integer, Texture> flat(String name, IntBinaryOperator rgbAt) {
    return new Memo<>(side -> Texture.of(name, Image.painted(side, side, rgbAt), Encoding.SRGB));
  }

  private static int gridTexel(int x, int y) {
    int column = x / 16;
    int row = y / 16;
    if (isInked(column, x % 16 - 2, y % 16 - 4) || isInked(4 + row, x % 16 - 9, y % 16 - 4)) {
      return 0x20242c;
    }
    return mix(COLUMN_COLORS[column], 0xffffff, (column + row) % 2 * 0.6);
  }

  private static boolean isInked(int glyph, int x, int y) {
    return x >= 0
        && x < 5
        && y >= 0
        && y < 7
        && (DIGITS.indexOf(GLYPHS.charAt(7 * glyph + 6 - y)) >> (4 - x) & 1) == 1;
  }

  private static int dieTexel(int x, int y) {
    int up = y - PLOT / 2;
    // From the middle of the plot.
    double s = x % PLOT + 0.5 - PLOT / 2.0;
    double t = up % PLOT + 0.5 - PLOT / 2.0;
    // The paint runs a texel past the island, so that no background shows along the die's edges.
    if (up < 0 || up >= 2 * PLOT || Math.max(Math.abs(s), Math.abs(t)) > PLOT / 2.0 - GUTTER + 1) {
      return 0x8b94a1;
    }
    int column = Scalars.clamp((int) (s / 7 + 1.5), 0, 2);
    int row = Scalars.clamp((int) (t / 7 + 1.5), 0, 2);
    boolean hasPip = (PIPS[up / PLOT * 3 + x / PLOT] >> (3 * row + column) & 1) == 1;
    return hasPip && Vector2d.length(s - 7 * (column - 1), t - 7 * (row - 1)) < 3
        ? 0x20242c
        : 0xf7efdc;
  }

  private static Texture paintRamp(int length) {
    IntBinaryOperator rgbAt =
        (x, y) -> {
          double along = 2.0 * x / (length - 1);
          return along < 1 ? mix(0x27408f, 0x35b08a, along) : mix(0x35b08a, 0xfff0a0, along - 1);
        };
    return new Texture(
        "ramp", Image.painted(length, 1, rgbAt), Encoding.SRGB, Texture.Wrap.CLAMP, false);
  }

  /** Rings around a trunk that leans through the block, and is not quite round. */
  private static Texture paintWood(int side) {
    IntBinaryOperator rgbAt =
        (x, row) -> {
          int layer = row / side;
          double w = (double) layer / side;
          double u = (double) x / side - 0.1 - 0.6 * w;
          double v = (double) (row % side) / side - 0.55 + 0.2 * w;
          double radius = Vector2d.length(u, v) + 0.015 * Math.sin(9 * u + 13 * v + 7 * w);
          double late = 0.5 + 0.5 * Math.sin(50 * radius);
          return mix(0xe8bd80, 0x8a4f24, late * late);
        };
    return Texture.layered("wood", Image.painted(side, side * side, rgbAt), Texture.Kind.VOLUME);
  }

  /** Blends the codes of two colors 0xRRGGBB, which makes steps that look even. */
  private static int mix(int from, int to, double share) {
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      rgb |= (int) Scalars.mix(from >> shift & 0xff, to >> shift & 0xff, share) << shift;
    }
    return rgb;
  }
}
