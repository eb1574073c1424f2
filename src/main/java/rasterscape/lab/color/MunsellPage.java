package rasterscape.lab.color;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import rasterscape.color.Cie1976;
import rasterscape.color.ColorModel;
import rasterscape.color.ModelColor;
import rasterscape.color.Munsell;
import rasterscape.color.RgbSpace;
import rasterscape.diagram.Axes;
import rasterscape.diagram.Diagram;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.lesson.Board;
import rasterscape.settings.Settings;

/** The page of the Munsell book that has the chip nearest to a color. Its chips can be picked. */
final class MunsellPage {
  private MunsellPage() {}

  static void draw(Board board, Rect area, Vector3dc lab) {
    Munsell nearest = Munsell.best(chip -> chip.lab().distanceSquared(lab));
    Diagram diagram = board.diagram();
    Rect page = Axes.inside(area.inset(-14, 0, 0, 30));
    Plot plot = diagram.graph(page, 1, 0.5, 15, 9.5);
    for (Munsell chip : Munsell.book()) {
      if (chip.hue() == nearest.hue()) {
        Vector3d linear = RgbSpace.SRGB.linearFromXyz(Cie1976.xyzFromLab(chip.lab()));
        plot.box(
            chip.chroma() - 0.9,
            chip.value() - 0.45,
            chip.chroma() + 0.9,
            chip.value() + 0.45,
            Ink.of(Screen.rgb(linear)).fill());
        if (!RgbSpace.inGamut(linear)) {
          plot.line(
              chip.chroma() - 0.9,
              chip.value() - 0.45,
              chip.chroma() + 0.9,
              chip.value() + 0.45,
              Ink.PAPER.line(2));
        }
      }
    }
    for (int i = 1; i <= 9; i++) {
      diagram.write("" + i, plot.toPixels(new Vector2d(1, i)).sub(5, 0), 1, Label.SMALL, Ink.FAINT);
      if (i <= 7) {
        diagram.write(
            "" + 2 * i,
            plot.toPixels(new Vector2d(2 * i, 0.5)).add(0, 9),
            0.5,
            Label.SMALL,
            Ink.FAINT);
      }
    }
    diagram.write("Value, at " + nearest.notation(), page.at(0, 0).sub(0, 14), 0, 13, Ink.TEXT);
    diagram.write(
        "Chroma (slashed: not sRGB)",
        page.at(0.5, 1).add(0, 26),
        0.5,
        page.width() < 200 ? 11 : 13,
        Ink.TEXT);
    board.magnet(
        plot,
        new Vector2d(nearest.chroma(), nearest.value()),
        "Chip",
        1.2,
        Ink.TEXT,
        (now, to) -> pick(now, nearest.hue(), to.y(), to.x()));
    Plot pages =
        diagram.graph(
            new Rect(page.left(), area.bottom() - 28, page.width(), 24), -0.5, -1, 9.5, 1);
    for (int hue = 0; hue < Munsell.HUES.size(); hue++) {
      Vector3d linear = RgbSpace.SRGB.linearFromXyz(Cie1976.xyzFromLab(chip(hue, 6, 6).lab()));
      pages.box(hue - 0.46, -1, hue + 0.46, 1, Ink.of(Screen.rgb(linear)).fill());
    }
    board.magnet(
        pages.widened(6),
        new Vector2d(nearest.hue(), 0),
        "Page",
        1,
        Ink.TEXT,
        (now, to) -> pick(now, (int) (to.x() + 0.5), nearest.value(), nearest.chroma()));
  }

  private static Settings pick(Settings settings, int hue, double value, double chroma) {
    ModelColor color =
        new ModelColor(ColorModel.LAB, new Vector4d(chip(hue, value, chroma).lab(), 0));
    return settings.with(ModelsLesson.COLOR, color.rounded());
  }

  private static Munsell chip(int hue, double value, double chroma) {
    return Munsell.best(
        chip ->
            100 * Math.abs(chip.hue() - hue)
                + 3 * Math.abs(chip.value() - value)
                + Math.abs(chip.chroma() - chroma));
  }
}
