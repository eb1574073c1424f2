package rasterscape.lab.vision;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Scalars;
import rasterscape.color.Adaptation;
import rasterscape.color.Chromaticity;
import rasterscape.color.Cie1976;
import rasterscape.color.Illuminant;
import rasterscape.color.Metamers;
import rasterscape.color.Observer;
import rasterscape.color.Spectrum;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.Formula;
import rasterscape.lab.Readout;
import rasterscape.lab.color.Screen;
import rasterscape.lab.color.Spectra;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Two spectra with one color. */
final class MetamersLesson extends Lesson {
  private enum Twin {
    PAINT,
    SCREEN
  }

  private static final Setting<Twin> TWIN =
      Setting.choice(
          "twin",
          Twin.values(),
          Twin.PAINT,
          "The twin is a",
          "Another paint, or a screen that shows the surface's color.");
  private static final Setting<Illuminant> LIGHT =
      Setting.choice(
          "light",
          Illuminant.values(),
          Illuminant.A,
          "Second light",
          "A is a bulb, F2 and F11 are fluorescent tubes, and E is flat.");
  private static final Setting<Vector2dc> BUMP =
      Setting.of(
          "bump",
          new PointType(400, -1, 740, 1, false),
          "660,0.6",
          "Bump",
          "The wavelength and the height of a change to the paint. What the eye would see"
              + " of it is taken out again.");

  private static final Spectrum WHITE = Spectrum.of(nm -> 1);

  MetamersLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "metamers",
            "Metamers",
            "surface=gray",
            "The eye keeps three numbers of a whole spectrum, so very different spectra "
                + "can look the same: they are metamers. These two paints match in daylight, "
                + "and another light parts them. Every screen lives on this.",
            "Drag the bump: the first pair never parts. Then make the twin a screen.",
            Section.of("Pair", TWIN, Spectra.SURFACE, LIGHT, BUMP)));
  }

  @Override
  protected void draw(Board board) {
    Spectrum daylight = Illuminant.D65.spectrum();
    Spectrum surface = board.get(Spectra.SURFACE).reflectance();
    Rect sheet = board.sheet();
    boolean paint = board.get(TWIN) == Twin.PAINT;
    board.idleIf(!paint, LIGHT, BUMP);
    Spectrum first = paint ? surface : surface.times(daylight);
    Spectrum second = paint ? twin(surface, daylight, board.get(BUMP)) : Metamers.onScreen(first);
    Plot graph =
        Spectra.graph(
            board,
            sheet.band(0, 0.64),
            0,
            paint ? 1 : Math.max(1, 1.1 * second.most()),
            paint ? "Reflectance" : "Relative power");
    Spectra.curve(graph, first, Ink.BLUE.line(2.5));
    graph.label(
        new Vector2d(400, Math.max(first.at(400) - 0.12, 0.02)),
        paint ? "First paint" : "Surface in D65",
        Ink.BLUE);
    Spectra.named(graph, second, paint ? "Second paint" : "Screen", Ink.ORANGE);
    Rect pairs = sheet.band(0.64, 1).inset(4);
    int columns = sheet.isLandscape() ? 1 : 2;
    Observer eye = Observer.cie1931();
    if (paint) {
      Vector2dc bump = board.get(BUMP);
      PointType type = (PointType) BUMP.type();
      Vector2d knob = new Vector2d(bump.x(), 0.5 + bump.y() / 2);
      board.magnet(
          graph.widened(12),
          knob,
          BUMP.label(),
          8,
          Ink.ORANGE,
          (now, to) ->
              now.with(BUMP, type.snap(new Vector2d(Scalars.round(to.x()), 2 * to.y() - 1), 0.02)));
      drawPair(
          board,
          pairs.cell(0, columns, 3 - columns),
          "Under D65",
          eye,
          daylight,
          List.of(first, second));
      drawPair(
          board,
          pairs.cell(1, columns, 3 - columns),
          "Then under " + board.get(LIGHT).name(),
          eye,
          board.get(LIGHT).spectrum(),
          List.of(first, second));
    } else {
      // The screen, as the reflectance that would send the same light.
      List<Spectrum> both = List.of(surface, Spectrum.of(nm -> second.at(nm) / daylight.at(nm)));
      drawPair(board, pairs.cell(0, columns, 3 - columns), "1931 observer", eye, daylight, both);
      drawPair(
          board,
          pairs.cell(1, columns, 3 - columns),
          "2006 observer",
          Observer.cie2006(),
          daylight,
          both);
      if (second.times(-1).most() > 1e-3) {
        board.hint("This screen cannot match that color: one primary would have to be negative.");
      }
    }
  }

  /**
   * A paint that matches another under a light. It has as much of the bump as stays within 0..1.
   */
  static Spectrum twin(Spectrum paint, Spectrum light, Vector2dc bump) {
    Spectrum change =
        Metamers.invisiblePart(
            Spectrum.of(nm -> bump.y() * Math.exp(-(nm - bump.x()) * (nm - bump.x()) / 2400)),
            light);
    double overshoot =
        Spectrum.of(nm -> change.at(nm) / (change.at(nm) > 0 ? 1 - paint.at(nm) : -paint.at(nm)))
            .most();
    return Spectrum.of(nm -> paint.at(nm) + change.at(nm) / Math.max(1, overshoot));
  }

  /** Both surfaces, as they look to an eye that has adapted to the light. */
  private static void drawPair(
      Board board, Rect area, String title, Observer eye, Spectrum light, List<Spectrum> surfaces) {
    Matrix3d adapt = Adaptation.between(eye.sees(light, WHITE), Chromaticity.D65.xyz(1));
    List<Vector3d> seen = Lists.map(surfaces, surface -> eye.sees(light, surface).mul(adapt));
    board.diagram().caption(area, title, Ink.TEXT);
    Formula formula =
        board.formula(
            title + ": ΔE = " + Decimals.fixed(Cie1976.difference(seen.get(0), seen.get(1)), 1));
    for (int i = 0; i < 2; i++) {
      Ink ink = i == 0 ? Ink.BLUE : Ink.ORANGE;
      // They overlap, so that no seam shows between equal colors.
      Screen.swatch(
          board,
          area.inset(6, 30, 6, 0).cell(i, 2, 1).inset(-0.5, 0, -0.5, 0),
          seen.get(i),
          i == 0 ? "First" : "Second",
          ink);
      formula.column("XYZ", ink, Lists.of(seen.get(i)));
    }
  }
}
