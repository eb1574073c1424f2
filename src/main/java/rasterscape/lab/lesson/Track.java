package rasterscape.lab.lesson;

import java.util.function.BiFunction;
import org.joml.Vector2d;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;
import rasterscape.diagram.Diagram;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.settings.NumberType;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/**
 * A slider in the picture: a name, a rail with a knob, and the value.
 *
 * @param step the value is a multiple of it
 */
public record Track(String name, double value, double min, double max, double step, Ink ink) {
  private static final double VALUE_WIDTH = 54;

  /** The room for the knob at each end of the rail, in pixels. */
  private static final double END = 12;

  /** Draws one for a setting. */
  public static void of(
      Board board, Rect row, String name, Setting<Double> setting, double step, Ink ink) {
    NumberType type = (NumberType) setting.type();
    Track track = new Track(name, board.get(setting), type.min(), type.max(), step, ink);
    Plot rail = track.rail(board, row);
    rail.box(type.min(), -0.2, type.max(), 0.2, Ink.RULE.fill());
    rail.box(type.clamp(0), -0.2, track.value, 0.2, ink.fill());
    track.knob(board, rail, (now, to) -> now.with(setting, to));
  }

  /** Draws one for a setting, in hundredths, in the middle of the sheet's last line. */
  public static void atFoot(Board board, Setting<Double> setting, Ink ink) {
    Rect sheet = board.sheet();
    Rect row = Rect.around(sheet.at(0.5, 1).sub(0, 14), Math.min(sheet.width(), 460), 28);
    of(board, row, setting.label(), setting, 0.01, ink);
  }

  /** Writes the name and the value, and gives the plot between them, whose y runs from -1 to 1. */
  public Plot rail(Board board, Rect row) {
    Diagram diagram = board.diagram();
    double nameWidth = Math.max(32, Label.width(name, 14));
    diagram.write(name, row.at(0, 0.5), 0, 14, ink);
    diagram.write(Decimals.print(Decimals.snap(value, step)), row.at(1, 0.5), 1, 14, Ink.TEXT);
    Rect between = row.inset(nameWidth + END, 0, VALUE_WIDTH, 0);
    return diagram.graph(Rect.around(between.at(0.5, 0.5), between.width(), 16), min, -1, max, 1);
  }

  /** Adds the knob, which comes to any press on the rail. */
  public void knob(Board board, Plot rail, BiFunction<Settings, Double, Settings> move) {
    board.magnet(
        rail.widened(END),
        new Vector2d(Scalars.clamp(value, min, max), 0),
        name,
        Math.max(step, (max - min) / 100),
        ink,
        (now, to) -> move.apply(now, Scalars.clamp(Decimals.snap(to.x(), step), min, max)));
  }
}
