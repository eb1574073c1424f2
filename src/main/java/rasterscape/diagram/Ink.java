package rasterscape.diagram;

import java.util.List;
import rasterscape.color.Rgb;

/**
 * A color of figures and formulas, as sRGB-encoded 0xRRGGBB for each theme. From {@link #TEXT} to
 * {@link #TEAL}, the named inks are legible as text on {@link #PAPER}.
 */
public record Ink(int onLight, int onDark, double opacity) {
  public static final Ink TEXT = new Ink(0x1b2028, 0xe8ebef, 1);
  public static final Ink FAINT = new Ink(0x565f6b, 0xa5aebb, 1);

  // The first three are x, y and z, and a triangle's vertices A, B and C.
  public static final Ink RED = new Ink(0xc4302b, 0xff8f87, 1);
  public static final Ink GREEN = new Ink(0x17793a, 0x6fd08c, 1);
  public static final Ink BLUE = new Ink(0x1d5fbf, 0x85b6ff, 1);
  public static final Ink ORANGE = new Ink(0xad5400, 0xffb454, 1);
  public static final Ink PURPLE = new Ink(0x8440c4, 0xcfa3ff, 1);
  public static final Ink TEAL = new Ink(0x00757f, 0x5fd3de, 1);

  /** For axes, and for outlines that stay in the background. */
  public static final Ink EDGE = new Ink(0x838c98, 0x737e8d, 1);

  /** For grid lines. */
  public static final Ink RULE = new Ink(0xd9dee4, 0x353c47, 1);

  public static final Ink WELL = new Ink(0xeff1f3, 0x242931, 1);
  public static final Ink PAPER = new Ink(0xfcfcfb, 0x181b20, 1);

  public static final List<Ink> XYZ = List.of(RED, GREEN, BLUE);

  /** A color that is data, and so the same in both themes. */
  public static Ink of(int rgb) {
    return new Ink(rgb, rgb, 1);
  }

  public int rgb(boolean dark) {
    return dark ? onDark : onLight;
  }

  /** As CSS and SVG write it, without the opacity. */
  public String hex(boolean dark) {
    return "#" + Rgb.hex(rgb(dark));
  }

  /** This ink with a share of its opacity. */
  public Ink faded(double share) {
    return new Ink(onLight, onDark, opacity * share);
  }

  /** Draws lines so many pixels wide. */
  public Pen line(double width) {
    return new Pen(this, width, false, null);
  }

  public Pen dashed() {
    return new Pen(this, 1.5, true, null);
  }

  public Pen fill() {
    return new Pen(null, 0, false, this);
  }

  /** Draws an outline, and tints what is inside. */
  public Pen wash() {
    return new Pen(this, 2, false, faded(0.18));
  }
}
