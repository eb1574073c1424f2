package rasterscape.lab.transform;

import java.util.List;
import java.util.function.Function;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;
import rasterscape.diagram.Axes;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.geometry.Points;
import rasterscape.lab.Handle;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.settings.NumberType;
import rasterscape.settings.Setting;

/** What several of this lab's lessons draw with. */
final class Props {
  /**
   * The letter F, 2 wide and 3 high, with its foot on the origin. It shows every turn and mirror.
   */
  static final List<Vector2dc> LETTER =
      Points.flat(
          0, 0, 0.6, 0, 0.6, 1.2, 1.5, 1.2, 1.5, 1.8, 0.6, 1.8, 0.6, 2.4, 2, 2.4, 2, 3, 0, 3);

  static final Vector3dc ORIGIN = new Vector3d();
  static final Ink CLAY = Ink.of(0xe8c27a);

  private Props() {}

  /** A setting that is an angle in degrees, up to half a turn either way. */
  static Setting<Double> angle(String name, double degrees, String label, String help) {
    return Setting.number(name, degrees, -180, 180, "°", label, help);
  }

  /** Squared paper under the caption, reaching at least so far from the origin. */
  static Plot paper(Board board, double reach) {
    Plot plot = board.diagram().plot(board.area().inset(0, 40, 0, 0), -reach, -reach, reach, reach);
    Axes.squaredPaper(plot);
    return plot;
  }

  /** How much of a factor has acted by a step, from 0 to 1. The first factor is number 0. */
  static double share(double step, int factor) {
    return Scalars.clamp(step - factor, 0, 1);
  }

  /**
   * Draws a knob that slides along a path in space. A drag sets the multiple of {@code step} whose
   * place on the path appears nearest to the pointer, which works from any side.
   */
  static void slider(
      Board board,
      Diorama view,
      Setting<Double> setting,
      double step,
      Ink ink,
      Function<Double, Vector3dc> path) {
    NumberType range = (NumberType) setting.type();
    Handle.Move toNearest =
        (now, pointer) -> {
          double best = board.get(setting);
          double nearest = view.project(path.apply(best)).distance(pointer);
          for (int i = 0; range.min() + i * step <= range.max(); i++) {
            double value = Decimals.snap(range.min() + i * step, step);
            double distance = view.project(path.apply(value)).distance(pointer);
            if (distance < nearest) {
              best = value;
              nearest = distance;
            }
          }
          return now.with(setting, best);
        };
    board.handle(
        view.overlay(),
        view.project(path.apply(board.get(setting))),
        setting.label(),
        8,
        ink,
        toNearest);
  }
}
