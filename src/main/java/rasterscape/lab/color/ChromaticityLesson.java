package rasterscape.lab.color;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.color.Chromaticity;
import rasterscape.color.Locus;
import rasterscape.color.MacAdam;
import rasterscape.color.RgbSpace;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.Formula;
import rasterscape.lab.Handle;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Track;
import rasterscape.settings.Names;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Mixtures of lights, on the chromaticity diagram. */
final class ChromaticityLesson extends Lesson {
  private static final PointType PLACE = new PointType(0, 0.005, 0.8, 0.85, false);
  private static final List<String> NAMES = List.of("A", "B", "C");
  private static final List<String> STARTS = List.of("0.58,0.35", "0.2,0.68", "0.18,0.14");

  private static final List<Setting<Vector2dc>> LIGHTS =
      Lists.map(
          NAMES,
          name ->
              Setting.of(
                  "light-" + Names.normalize(name),
                  PLACE,
                  STARTS.get(NAMES.indexOf(name)),
                  "Light " + name,
                  "Its chromaticity x, y."));
  private static final List<Setting<Double>> AMOUNTS =
      Lists.map(
          NAMES,
          name ->
              Setting.number(
                  "luminance-" + Names.normalize(name),
                  name.equals("C") ? 0.04 : 0.2,
                  0,
                  0.5,
                  "",
                  "Luminance of " + name,
                  "Its Y, where the screen's white has 1."));
  private static final Setting<Horseshoe.Coordinates> DIAGRAM =
      Setting.choice(
          "diagram",
          Horseshoe.Coordinates.values(),
          Horseshoe.Coordinates.XY,
          "Diagram",
          "The xy of 1931, or the more even u′v′ of 1976.");
  private static final Setting<Boolean> ELLIPSES =
      Setting.toggle(
          "ellipses",
          true,
          "MacAdam's ellipses",
          "Colors within one look alike. They are drawn ten times life size.");

  private static final Memo<Double, List<List<Chromaticity>>> OUTLINES =
      new Memo<>(MacAdam::outlines);

  ChromaticityLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "chromaticity",
            "Chromaticity",
            "",
            "Leave out luminance, and all colors fit inside the curve of the pure "
                + "wavelengths. Two lights mix along their line, and three within their "
                + "triangle. The striped colors are real, but your screen cannot show them.",
            "Drag A, B and C to enclose the whole horseshoe: you cannot. Then compare the ellipses in u′v′.",
            Section.of(
                "Diagram", DIAGRAM, ELLIPSES, AMOUNTS.get(0), AMOUNTS.get(1), AMOUNTS.get(2)),
            Section.of("Lights", LIGHTS.get(0), LIGHTS.get(1), LIGHTS.get(2))));
  }

  @Override
  protected void draw(Board board) {
    Rect sheet = board.sheet();
    double split = sheet.isLandscape() ? 0.58 : 0.74;
    Horseshoe diagram = Horseshoe.draw(board, sheet.band(0, split), board.get(DIAGRAM));
    Plot plot = diagram.plot();
    if (board.get(ELLIPSES)) {
      plot.polygons(
          Lists.map(OUTLINES.get(10.0), diagram::places), Horseshoe.ON_COLORS.faded(0.6).line(1));
    }
    List<Chromaticity> lights =
        Lists.map(LIGHTS, light -> new Chromaticity(board.get(light).x(), board.get(light).y()));
    plot.polygon(diagram.places(lights), Ink.PAPER.line(4));
    plot.polygon(diagram.places(lights), Ink.TEXT.line(2));
    Rect side = sheet.band(split, 1);
    Rect rows = sheet.isLandscape() ? side.part(0, 0.05, 1, 0.5) : side.part(0, 0, 0.74, 1);
    Formula sum = board.formula("Lights add in XYZ");
    Vector3d mixture = new Vector3d();
    for (int i = 0; i < 3; i++) {
      Setting<Vector2dc> light = LIGHTS.get(i);
      Vector3d xyz = lights.get(i).xyz(board.get(AMOUNTS.get(i)));
      mixture.add(xyz);
      sum.column(NAMES.get(i), Ink.XYZ.get(i), Lists.of(xyz)).text(i < 2 ? "+" : "=");
      Rect row = rows.cell(i, 1, 3);
      Screen.swatch(board, row.part(0, 0.08, 0.22, 0.92), xyz, "", Ink.TEXT);
      Track.of(board, row.part(0.25, 0, 1, 1), NAMES.get(i), AMOUNTS.get(i), 0.005, Ink.XYZ.get(i));
      Vector2dc place = diagram.place(lights.get(i));
      Handle.Move move =
          (now, to) ->
              now.with(
                  light, PLACE.snap(new Vector2d(diagram.at(to).x(), diagram.at(to).y()), 0.005));
      board.handle(plot.widened(12), place, light.label(), 0.01, Ink.XYZ.get(i), move);
      plot.label(place, NAMES.get(i), Ink.XYZ.get(i));
      if (!Locus.contains(lights.get(i))) {
        board.hint(NAMES.get(i) + " lies outside the horseshoe: no light has that color.");
      }
    }
    Chromaticity mixed = Chromaticity.of(mixture);
    diagram.mark(mixed, "mix", Ink.TEXT);
    Screen.swatch(
        board,
        sheet.isLandscape() ? side.part(0, 0.55, 1, 0.96) : side.part(0.77, 0, 1, 1),
        mixture,
        "A + B + C",
        Ink.TEXT);
    sum.column("mix", Ink.TEXT, Lists.of(mixture));
    board.readout(
        "x, y = (X, Y) / (X + Y + Z)", Decimals.tuple(Lists.of(mixed.x(), mixed.y())), Ink.TEXT);
    board.readout("u′, v′", Decimals.tuple(Lists.of(mixed.u(), mixed.v())), Ink.TEXT);
    board.readout(
        "In linear sRGB", Decimals.tuple(Lists.of(RgbSpace.SRGB.linearFromXyz(mixture))), Ink.TEXT);
  }
}
