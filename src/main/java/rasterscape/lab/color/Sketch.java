package rasterscape.lab.color;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;
import rasterscape.color.Spectrum;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.lab.Handle;
import rasterscape.lab.lesson.Board;
import rasterscape.settings.PointType;
import rasterscape.settings.PolygonType;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** A spectrum that the learner draws. The pen rests on the last point of its setting. */
final class Sketch {
  /** Drawn points lie so many nanometers apart. */
  private static final int SPACING = 20;

  /** A pen that jumps farther, in nanometers, has been lifted and put down again. */
  private static final int STROKE = 60;

  private static final PointType POINT = new PointType(Spectrum.FIRST, 0, Spectrum.LAST, 1, false);

  private Sketch() {}

  static Setting<List<Vector2dc>> setting(String name, String label) {
    return Setting.of(
        name,
        new PolygonType(POINT, 3, 21),
        "380,0.1;780,0.1;540,0.9",
        label,
        "Wavelengths and values, for the choice Drawn.");
  }

  static Spectrum spectrum(List<Vector2dc> points) {
    List<Vector2dc> rising = new ArrayList<>();
    for (Vector2dc point : points) {
      int place = rising.size();
      while (place > 0 && rising.get(place - 1).x() > point.x()) {
        place--;
      }
      rising.add(place, point);
    }
    return Spectrum.through(rising);
  }

  /**
   * Lets a pen draw over the spectrum that a graph shows.
   *
   * @param choose makes the settings use what was drawn
   */
  static void pen(
      Board board,
      Plot graph,
      Spectrum shown,
      Setting<List<Vector2dc>> curve,
      UnaryOperator<Settings> choose) {
    List<Vector2dc> stored = board.get(curve);
    boolean isDrawn = choose.apply(board.settings()).differsOnlyIn(board.settings(), List.of());
    double rest = stored.get(stored.size() - 1).x();
    Vector2dc pen = new Vector2d(rest, Math.min(shown.at(rest), 1));
    Handle.Move move =
        (now, to) -> {
          Vector2dc tip = POINT.snap(new Vector2d(Decimals.snap(to.x(), SPACING), to.y()), 0.01);
          List<Vector2dc> points = new ArrayList<>();
          for (int nm = Spectrum.FIRST; nm <= Spectrum.LAST; nm += SPACING) {
            double along = (nm - rest) / (tip.x() - rest);
            double value = isDrawn ? valueAt(stored, nm, shown) : shown.at(nm);
            if (along > 0 && along < 1 && Math.abs(tip.x() - rest) <= STROKE) {
              value = Scalars.mix(pen.y(), tip.y(), along);
            }
            if (nm != tip.x()) {
              points.add(POINT.snap(new Vector2d(nm, value), 0.01));
            }
          }
          points.add(tip);
          return choose.apply(now).with(curve, points);
        };
    board.magnet(graph.widened(12), pen, curve.label(), SPACING, Ink.BLUE, move);
  }

  /** The very value that was drawn, if any: the spectrum's is a little smoothed. */
  private static double valueAt(List<Vector2dc> points, int nm, Spectrum otherwise) {
    for (Vector2dc point : points) {
      if (point.x() == nm) {
        return point.y();
      }
    }
    return otherwise.at(nm);
  }
}
