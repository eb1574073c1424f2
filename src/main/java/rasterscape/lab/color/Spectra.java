package rasterscape.lab.color;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import rasterscape.base.Memo;
import rasterscape.base.Scalars;
import rasterscape.color.Encoding;
import rasterscape.color.Locus;
import rasterscape.color.Rgb;
import rasterscape.color.RgbSpace;
import rasterscape.color.Spectrum;
import rasterscape.color.Swatch;
import rasterscape.diagram.Axes;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Inset;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Points;
import rasterscape.image.Image;
import rasterscape.lab.lesson.Board;
import rasterscape.settings.Setting;

/** Graphs over the visible band. */
public final class Spectra {
  public static final Setting<Double> WAVELENGTH =
      Setting.number(
          "wavelength",
          500,
          390,
          730,
          "nm",
          "Wavelength",
          "That of the pure light that is looked at.");

  public static final Setting<Swatch> SURFACE =
      Setting.choice(
          "surface", Swatch.values(), Swatch.RED, "Surface", "A measured patch of a color chart.");

  private static final String TITLE = "Wavelength (nm)";

  private static final Memo<Integer, Image> RAINBOW =
      new Memo<>(
          width ->
              Image.painted(
                  width,
                  1,
                  (x, y) -> hue(Scalars.mix(Spectrum.FIRST, Spectrum.LAST, (x + 0.5) / width))));

  private Spectra() {}

  /** An empty graph, with the hues along its foot. */
  public static Plot graph(Board board, Rect area, double min, double max, String title) {
    Plot graph =
        Axes.graph(board.diagram(), area, Spectrum.FIRST, min, Spectrum.LAST, max, TITLE, title);
    Rect frame = graph.area();
    rainbow(board, new Rect(frame.left(), frame.bottom(), frame.width(), 4));
    return graph;
  }

  /** A graph of a spectrum from 0 to 1, with the hues under its curve. */
  public static Plot filled(Board board, Rect area, Spectrum spectrum, String title) {
    Plot graph = board.diagram().graph(Axes.inside(area), Spectrum.FIRST, 0, Spectrum.LAST, 1.05);
    rainbow(board, graph.area().inset(1));
    List<Vector2dc> above = points(spectrum);
    above.addAll(Points.flat(Spectrum.LAST, 2, Spectrum.FIRST, 2));
    graph.polygon(above, Ink.PAPER.fill());
    Axes.frame(graph, TITLE, title);
    curve(graph, spectrum, Ink.TEXT.line(2));
    return graph;
  }

  /** Fills a box with the hues of the visible band. They are far paler than pure wavelengths. */
  public static void rainbow(Board board, Rect box) {
    board.diagram().insets().add(new Inset(RAINBOW.get(200), box, true));
  }

  public static void curve(Plot graph, Spectrum spectrum, Pen pen) {
    graph.polyline(points(spectrum), pen);
  }

  /** Draws a curve, and names it at its peak. */
  public static void named(Plot graph, Spectrum spectrum, String name, Ink ink) {
    curve(graph, spectrum, Ink.PAPER.line(5));
    curve(graph, spectrum, ink.line(2.5));
    graph.label(new Vector2d(spectrum.peakNanometers(), spectrum.most()), name, ink);
  }

  /** An upright line at {@link #WAVELENGTH}, with a knob at a height. */
  public static void probe(Board board, Plot graph, double y) {
    double x = graph.toPixels(new Vector2d(board.get(WAVELENGTH), 0)).x;
    Rect frame = graph.area();
    board.diagram().overlay(frame).line(x, frame.top(), x, frame.bottom(), Ink.TEXT.dashed());
    board.slider(graph.widened(12), WAVELENGTH, y, 1, Ink.ORANGE);
  }

  private static List<Vector2dc> points(Spectrum spectrum) {
    List<Vector2dc> points = new ArrayList<>();
    for (int nm = Spectrum.FIRST; nm <= Spectrum.LAST; nm += Spectrum.STEP) {
      points.add(new Vector2d(nm, spectrum.at(nm)));
    }
    return points;
  }

  /**
   * A wavelength with just enough white added to fit sRGB. It fades out where the eye's response
   * does.
   */
  private static int hue(double nm) {
    Vector3d linear = RgbSpace.SRGB.brightest(Locus.at(nm));
    double white = -Rgb.least(linear);
    double fade = Scalars.smoothstep(360, 440, nm) * (1 - Scalars.smoothstep(630, 790, nm));
    return Encoding.SRGB.encode(linear.add(white, white, white).mul(fade * fade / (1 + white)));
  }
}
