package rasterscape.lab.vision;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.color.Illuminant;
import rasterscape.color.Observer;
import rasterscape.color.Spectrum;
import rasterscape.diagram.Axes;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.Readout;
import rasterscape.lab.color.Spectra;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** The receptors' curves, and what is made of them. */
final class ConesLesson extends Lesson {
  private enum Curves {
    RECEPTORS,
    DAY_AND_NIGHT,
    OBSERVERS,
    OPPONENT
  }

  private static final Setting<Curves> CURVES =
      Setting.choice(
          "curves",
          Curves.values(),
          Curves.RECEPTORS,
          "Curves",
          "Cones and rods; lumens by day and night; the observers of 1931 and 2006; or "
              + "sums and differences of cones.");

  private record Curve(String name, Spectrum spectrum, Ink ink) {}

  private final Memo<Curves, List<Curve>> curves = new Memo<>(ConesLesson::curves);

  ConesLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "cones",
            "Cones",
            "wavelength=520",
            "Three kinds of cone, and the rods of night vision, each answer a broad band "
                + "with one number. L and M overlap almost wholly, and color lies in their "
                + "small difference. The hues here are far paler than pure wavelengths, which "
                + "no screen can show.",
            "Drag the wavelength. Can you excite M without L? Then look at the opponent curves.",
            Section.of("Eye", CURVES, Spectra.WAVELENGTH)));
  }

  @Override
  protected void draw(Board board) {
    Curves shown = board.get(CURVES);
    double nm = board.get(Spectra.WAVELENGTH);
    double top = shown == Curves.DAY_AND_NIGHT ? 1900 : shown == Curves.OBSERVERS ? 2.15 : 1.15;
    double bottom = shown == Curves.OPPONENT ? -1.1 : 0;
    Rect sheet = board.sheet();
    Rect area = sheet.inset(0, 34, 0, 0);
    String title = shown == Curves.DAY_AND_NIGHT ? "Luminous efficacy (lm/W)" : "Relative response";
    Plot graph = Spectra.graph(board, area.part(0, 0, 0.8, 1), bottom, top, title);
    Rect band = new Rect(graph.area().left(), sheet.top() + 4, graph.area().width(), 26);
    Spectra.rainbow(board, band);
    board.diagram().write("UV", band.at(0, 0.5).sub(6, 0), 1, 13, Ink.FAINT);
    board.diagram().write("Infrared", band.at(1, 0.5).add(6, 0), 0, 13, Ink.FAINT);
    graph.line(Spectrum.FIRST, 0, Spectrum.LAST, 0, Ink.EDGE.line(1.5));
    List<Curve> all = curves.get(shown);
    Rect side = Axes.inside(area).part(0.79, 0, 1, 1);
    Plot bars = board.diagram().graph(side, 0, bottom, all.size(), top);
    bars.box(0, bottom, all.size(), top, Ink.WELL.fill());
    board
        .diagram()
        .write(Decimals.brief(nm) + " nm", side.at(0.5, 1).add(0, 14), 0.5, 13, Ink.ORANGE);
    for (int i = 0; i < all.size(); i++) {
      Curve curve = all.get(i);
      double value = curve.spectrum.at(nm);
      if (curve.name.endsWith("2006")) {
        Spectra.curve(graph, curve.spectrum, curve.ink.dashed());
      } else {
        Spectra.named(graph, curve.spectrum, curve.name, curve.ink);
      }
      graph.dot(new Vector2d(nm, value), curve.ink);
      bars.box(
          i + 0.15,
          0,
          i + 0.85,
          value,
          curve.name.endsWith("2006") ? curve.ink.wash() : curve.ink.fill());
      board.readout(
          curve.name + ", peak at " + Decimals.fixed(curve.spectrum.peakNanometers(), 0) + " nm",
          value,
          curve.ink);
    }
    Spectra.probe(board, graph, bottom);
    board
        .formula(
            shown == Curves.OBSERVERS
                ? "The observer of 2006 (dashed) is a sum of cones"
                : "From the cones to XYZ (2006)")
        .matrix("XYZ from LMS", Ink.TEXT, Observer.XYZ_FROM_LMS)
        .column("LMS", Ink.TEXT, Lists.of(Observer.cones().at(nm)))
        .inkRows(Ink.XYZ);
  }

  private static List<Curve> curves(Curves shown) {
    List<Spectrum> cones = Observer.cones().curves();
    List<Spectrum> old = Observer.cie1931().curves();
    List<Spectrum> recent = Observer.cie2006().curves();
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      if (shown == Curves.RECEPTORS) {
        curves.add(new Curve("LMS".substring(i, i + 1), cones.get(i), Ink.XYZ.get(i)));
      } else {
        curves.add(new Curve("XYZ".charAt(i) + " 1931", old.get(i), Ink.XYZ.get(i)));
        curves.add(new Curve("XYZ".charAt(i) + " 2006", recent.get(i), Ink.XYZ.get(i)));
      }
    }
    // A simple model, whose weights make both differences 0 for the flat spectrum E.
    Vector3d flat = Observer.cones().sees(Illuminant.E.spectrum()).div(100);
    List<Spectrum> opponent =
        Observer.cones()
            .converted(
                lms ->
                    lms.div(flat).set(2 * (lms.x - lms.y), 0, 0.55 * (lms.z - (lms.x + lms.y) / 2)))
            .curves();
    if (shown == Curves.RECEPTORS) {
      curves.add(new Curve("Rods", Observer.rods(), Ink.FAINT));
    }
    return switch (shown) {
      case RECEPTORS, OBSERVERS -> curves;
      case DAY_AND_NIGHT ->
          List.of(
              new Curve("Day", old.get(1).times(Observer.LUMENS_PER_WATT), Ink.ORANGE),
              new Curve("Night", Observer.rods().times(Observer.NIGHT_LUMENS_PER_WATT), Ink.BLUE));
      case OPPONENT ->
          List.of(
              new Curve("L + M", recent.get(1), Ink.FAINT),
              new Curve("L − M", opponent.get(0), Ink.RED),
              new Curve("S − (L + M)", opponent.get(2), Ink.BLUE));
    };
  }
}
