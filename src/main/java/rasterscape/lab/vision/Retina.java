package rasterscape.lab.vision;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.lesson.Board;

/**
 * The eye in section, and its receptors. Angles are degrees from the fovea, positive toward the
 * nose.
 */
final class Retina {
  /** The optic nerve leaves between these angles. */
  private static final double BLIND_FROM = 13;

  private static final double BLIND_TO = 18;

  private Retina() {}

  /**
   * Thousands in a square millimeter. Both are smooth sketches of the counts by Curcio and others
   * (1990).
   */
  static double cones(double angle) {
    return isBlind(angle) ? 0 : 4 + 195 / (1 + Math.pow(Math.abs(angle) / 0.55, 1.3));
  }

  static double rods(double angle) {
    double share = Math.max(Math.abs(angle) - 0.6, 0) / 18;
    return isBlind(angle) ? 0 : 155 * Math.pow(share * Math.exp(1 - share), share < 1 ? 0.8 : 0.6);
  }

  /**
   * The finest detail that is seen, in minutes of arc: one at the fovea, and one more every two
   * degrees.
   */
  static double finestDetail(double angle) {
    return 1 + Math.abs(angle) / 2;
  }

  static boolean isBlind(double angle) {
    return angle > BLIND_FROM && angle < BLIND_TO;
  }

  /** A right eye from above, in millimeters, that looks to the left. A ray comes in at an angle. */
  static void drawEye(Board board, Rect area, double angle) {
    Plot plot = board.diagram().plot(area, -22, -14, 23, 14);
    plot.line(onRetina(15.5), new Vector2d(20, -9), Ink.EDGE.line(2.5 * plot.unit()));
    plot.circle(new Vector2d(-6.5, 0), 7.5 * plot.unit(), Ink.TEAL.wash());
    plot.circle(new Vector2d(), 12 * plot.unit(), new Pen(Ink.TEXT, 2, false, Ink.WELL));
    List<Vector2dc> lens = new ArrayList<>();
    List<Vector2dc> retina = new ArrayList<>();
    for (int i = -20; i <= 20; i++) {
      lens.add(
          new Vector2d(-7.6 + 2 * Math.cos(i * Math.PI / 20), 4.6 * Math.sin(i * Math.PI / 20)));
      retina.add(onRetina(4 * i));
    }
    plot.polygon(lens, Ink.TEAL.wash());
    plot.polyline(retina, Ink.RED.line(4));
    plot.line(onRetina(BLIND_FROM), onRetina(BLIND_TO), Ink.EDGE.line(6));
    plot.line(-10.4, 2, -9.6, 6.6, Ink.TEXT.line(3));
    plot.line(-10.4, -2, -9.6, -6.6, Ink.TEXT.line(3));
    plot.line(-22, 0, 11.4, 0, Ink.FAINT.dashed());
    Vector2d end = onRetina(angle);
    plot.arrow(new Vector2d(end).lerp(new Vector2d(-5.5, 0), 1.9), end, Ink.ORANGE);
    if (plot.unit() > 5) {
      plot.text(new Vector2d(17, 1), "fovea", 13, Ink.TEXT);
      plot.text(new Vector2d(17, -11), "nerve", 13, Ink.FAINT);
      plot.text(new Vector2d(13, 10), "retina", 13, Ink.RED);
      plot.text(new Vector2d(-4, -6.5), "lens", 13, Ink.TEAL);
      plot.text(new Vector2d(-17, -7), "cornea", 13, Ink.TEAL);
    }
  }

  /** Where a ray through the nodal point, 5.5 mm before the center, meets the retina. */
  private static Vector2d onRetina(double angle) {
    double cos = Math.cos(Math.toRadians(angle));
    double sin = Math.sin(Math.toRadians(angle));
    double length = 5.5 * cos + Math.sqrt(11.4 * 11.4 - 5.5 * 5.5 * sin * sin);
    return new Vector2d(-5.5 + length * cos, -length * sin);
  }
}
