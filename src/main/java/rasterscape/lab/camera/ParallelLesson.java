package rasterscape.lab.camera;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.camera.AxisImages;
import rasterscape.camera.Camera;
import rasterscape.camera.NamedView;
import rasterscape.camera.Projection;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.House;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.Names;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Shows every {@link NamedView} of a house, and measures one. */
final class ParallelLesson extends Lesson {
  private static final Setting<Double> ANGLE =
      Setting.number(
          "oblique-angle",
          45,
          0,
          180,
          "°",
          "Oblique angle α",
          "The direction in which cavalier and cabinet draw depth, from the x axis.");

  private static final List<String> AXES = List.of("x", "y", "z");
  private static final Vector3dc CENTER = new Vector3d(0, 1, 0);

  /** Half the height of what a view frames, at the house's center. */
  private static final double REACH = 2.1;

  ParallelLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "parallel",
            "Parallel",
            "projection=isometric&eye=-4,4,7",
            "In a parallel projection each axis has one scale, however far away it is, so a"
                + " drawing can be measured. Orthographic views look square onto the image plane,"
                + " and the squares of their three scales add up to 2. Cavalier and cabinet look"
                + " at a slant: the front keeps its shape, and depth is drawn k = 1 or ½ as long.",
            "Click through the small pictures. Then pick orthographic, and drag the house"
                + " around until all three scales are equal.",
            Section.of("Parallel", CameraSettings.PROJECTION, ANGLE, CameraSettings.EYE),
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Rect all = board.area();
    int columns = all.width() > 1.7 * all.height() ? 10 : 5;
    double split = columns == 10 ? 0.72 : 0.53;
    Rect main = all.part(0, 0.1, 0.5, split);
    NamedView chosen = board.get(CameraSettings.PROJECTION);
    if (chosen == NamedView.PERSPECTIVE || chosen == NamedView.ORTHOGRAPHIC) {
      // Only the dragging is wanted of this view. The next one covers it.
      board.orbit(main, CameraSettings.EYE, CENTER, 30);
    }
    Camera camera = show(board, main, chosen);

    Rect gallery = all.part(0, split, 1, columns == 10 ? 0.93 : 0.89);
    NamedView[] views = NamedView.values();
    for (int i = 0; i < views.length; i++) {
      NamedView view = views[i];
      double width = gallery.width() / columns;
      double height = gallery.height() * columns / 10;
      int row = i / columns;
      Rect tile = new Rect(i % columns * width, gallery.top() + row * height, width, height);
      show(board, tile.part(0.05, 0.04, 0.95, 0.76), view);
      String name = Names.normalize(view.name());
      Plot plot = board.diagram().overlay(all);
      plot.text(tile.at(0.5, 0.85), name, Math.min(13, width / 7), Ink.TEXT);
      if (view == chosen) {
        plot.box(tile.left() + 1, tile.top(), tile.right() - 1, tile.bottom(), Ink.TEAL.line(2));
      }
      board.button(tile, name, now -> now.with(CameraSettings.PROJECTION, view));
    }
    board.caption(caption(chosen));
    measure(board, all.part(0.5, 0.1, 1, split), new AxisImages(camera));
    camera.hints().forEach(board::hint);
  }

  private static Camera show(Board board, Rect area, NamedView view) {
    boolean oblique = view == NamedView.CAVALIER || view == NamedView.CABINET;
    Vector3dc eye = oblique ? new Vector3d(0, 1, 8) : board.get(CameraSettings.EYE);
    double distance = Math.max(1, eye.distance(CENTER));
    double reach = REACH * Math.max(1, area.height() / area.width());
    double fov = 2 * Math.toDegrees(Math.atan(reach / distance));
    Camera camera = view.of(new Camera(eye, CENTER, CENTER, fov, distance / 20, distance + 9));
    if (camera.isParallel()) {
      camera = camera.withPlanes(distance - 9, distance + 9);
    }
    if (oblique) {
      double k = view == NamedView.CAVALIER ? 1 : 0.5;
      camera = camera.withProjection(Projection.oblique(k, board.get(ANGLE)));
    }
    Diorama diorama = board.diorama(area, camera);
    // On an outline, a back face ties with its front face in depth.
    diorama.setPipeline(diorama.pipeline().withCull(true));
    diorama.setSun(new Vector3d(1, 3, 2.5).normalize());
    House.add(diorama, new Matrix4d());
    return camera;
  }

  /** Draws the pictures of the three unit steps in a circle of radius 1, with their angles. */
  private static void measure(Board board, Rect area, AxisImages images) {
    Plot plot = board.diagram().plot(area, -1.25, -1.2, 1.25, 1.2);
    Vector2d origin = new Vector2d();
    plot.circle(origin, plot.unit(), Ink.EDGE.dashed());
    List<Double> rows = Lists.of(new double[6]);
    double squares = 0;
    for (int axis = 0; axis < 3; axis++) {
      Vector2d step = images.step(axis);
      Ink ink = Ink.XYZ.get(axis);
      plot.arrow(origin, step, ink);
      // A small picture leaves the lengths to the readouts.
      boolean roomy = plot.unit() > 80 && step.length() > 0.01;
      Vector2d beyond = new Vector2d(step).mul(1 + 0.14 / Math.max(0.1, step.length()));
      String length = roomy ? " " + Decimals.brief(step.length()) : "";
      plot.text(
          beyond.add(roomy ? 0.16 * step.x : 0, 0), AXES.get(axis) + length, Label.USUAL, ink);
      board.readout("Scale of " + AXES.get(axis), step.length(), ink);
      rows.set(axis, step.x);
      rows.set(3 + axis, step.y);
      squares += step.length() * step.length();
    }
    for (int axis = 0; axis < 3; axis++) {
      int next = (axis + 1) % 3;
      double degrees = images.degreesBetween(axis, next);
      String text = Double.isNaN(degrees) ? "none" : Decimals.brief(degrees) + "°";
      board.readout(AXES.get(axis) + " to " + AXES.get(next), text, Ink.TEXT);
      if (degrees > 0) {
        drawAngle(plot, images.step(axis), images.step(next), 0.2 + 0.04 * axis, text);
      }
    }
    board.readout("Sum of squares", squares, Ink.TEXT);
    board.formula("").matrix("Paper from world", Ink.TEXT, 3, rows).inkColumns(Ink.XYZ);
  }

  private static void drawAngle(Plot plot, Vector2dc a, Vector2dc b, double radius, String text) {
    double start = Math.atan2(a.y(), a.x());
    double sweep = Math.atan2(a.x() * b.y() - a.y() * b.x(), a.x() * b.x() + a.y() * b.y());
    List<Vector2d> arc = new ArrayList<>();
    for (int i = 0; i <= 16; i++) {
      double angle = start + sweep * i / 16;
      arc.add(new Vector2d(Math.cos(angle), Math.sin(angle)).mul(radius));
    }
    plot.polyline(arc, Ink.FAINT.line(1.2));
    plot.text(arc.get(8).mul(0.55 / radius), text, 13, Ink.TEXT);
  }

  private static String caption(NamedView view) {
    return switch (view) {
      case PERSPECTIVE -> "Not parallel: these scales hold only at the house's center";
      case ORTHOGRAPHIC -> "Orthographic from any direction: drag the house";
      case CAVALIER, CABINET -> "Oblique: x′ = x + k·depth·cos α, y′ = y + k·depth·sin α";
      case FRONT, TOP, SIDE -> "Along an axis: it becomes a point, and the others are true";
      case ISOMETRIC -> "Isometric: all three axes have one scale";
      case DIMETRIC -> "Dimetric: two axes share a scale";
      case TRIMETRIC -> "Trimetric: each axis has its own scale";
    };
  }
}
