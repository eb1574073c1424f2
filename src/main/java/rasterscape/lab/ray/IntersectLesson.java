package rasterscape.lab.ray;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.base.Scalars;
import rasterscape.camera.Ray;
import rasterscape.diagram.Axes;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Analytic;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.MeshBuilder;
import rasterscape.geometry.Outlines;
import rasterscape.geometry.Points;
import rasterscape.geometry.Roots;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** A ray aimed at an analytic surface, with the equation in t and its roots. */
final class IntersectLesson extends Lesson {
  private static final Setting<Analytic.Kind> SURFACE =
      Setting.choice(
          "surface",
          Analytic.Kind.values(),
          Analytic.Kind.TORUS,
          "Surface",
          "What the ray is aimed at.");
  private static final Setting<Vector3dc> ORIGIN =
      Setting.vector("origin", -1.35, 0.3, 1.25, "Origin", "The point o at which the ray starts.");
  private static final Setting<Vector3dc> THROUGH =
      Setting.vector(
          "through",
          1.3,
          -0.2,
          -0.75,
          "Through",
          "A point on the ray. Its direction d has length 1.");
  private static final Setting<Vector3dc> STRETCH =
      Setting.vector(
          "stretch",
          1,
          1,
          1,
          "Stretch",
          "Scales the surface. The ray is scaled the other way instead, so the equation stays.");

  private static final List<String> EQUATIONS =
      List.of(
          "z = 0",
          "z = 0, with an odd number of edges to one side",
          "z = 0, with x² + y² ≤ 1",
          "x² + y² + z² − 1 = 0",
          "x² + z² − 1 = 0, with |y| ≤ 1 and two caps",
          "x² + z² − (1 − y)²/4 = 0, with |y| ≤ 1 and a cap",
          "(x² + y² + z² + 0.7² − 0.3²)² − 4·0.7²(x² + z²) = 0");
  private static final List<String> POWERS = List.of("", " t", " t²", " t³", " t⁴");

  /** How far the plane is drawn, and the ray past its second point. */
  private static final double BEYOND = 1.2;

  private final Memo<Analytic.Kind, Mesh> flats = new Memo<>(kind -> fan(outline(kind)));

  IntersectLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "intersect",
            "Intersect",
            "eye=0.9,3.6,4.2&target=0.3,0,0&fov=40",
            "A ray is the points o + t·d. Put into a surface's equation, they leave a polynomial"
                + " in t, and each root is a crossing. The hit is the first one ahead, with t > 0,"
                + " that lies within the surface's ends.",
            "Drag the ray until it grazes, and two roots merge. Then drag its origin inside.",
            Section.of("Ray", SURFACE, ORIGIN, THROUGH, STRETCH),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Analytic.Kind kind = board.get(SURFACE);
    Analytic surface = new Analytic(kind, outline(kind));
    Vector3dc stretch = board.get(STRETCH);
    if (Math.min(Math.abs(stretch.x()), Math.min(Math.abs(stretch.y()), Math.abs(stretch.z())))
        < 1e-3) {
      board.hint("A stretch near 0 cannot be undone for the ray, so the surface is left as it is.");
      stretch = new Vector3d(1);
    }
    Matrix4d worldFromObject = new Matrix4d().scale(stretch.x(), stretch.y(), stretch.z());
    Diorama view = board.orbit(board.area().slice(0, 0.58));
    view.solid(
        surface.isFlat() ? flats.get(kind) : Stage.mesh(kind), worldFromObject, Ink.of(0xe8c27a));

    Vector3dc origin = board.get(ORIGIN);
    Vector3d direction = new Vector3d(board.get(THROUGH)).sub(origin);
    double length = direction.length() + BEYOND;
    if (direction.length() < 1e-6) {
      board.hint("The two points coincide, so they give no direction. The ray runs along x.");
      direction.set(1, 0, 0);
    }
    Ray ray = new Ray(origin, direction.normalize());
    Matrix4d objectFromWorld = new Matrix4d(worldFromObject).invert();
    Vector3d o = new Vector3d(origin).mulPosition(objectFromWorld);
    Vector3d d = new Vector3d(direction).mulDirection(objectFromWorld);
    double[] equation = surface.equation(o, d);
    double[] crossings = new double[Analytic.MOST_CROSSINGS];

    int count = surface.crossings(o, d, crossings);
    List<Double> onSurface = Lists.of(crossings).subList(0, count);
    double hit = Double.POSITIVE_INFINITY;
    for (double t : onSurface) {
      hit = t > 0 ? Math.min(hit, t) : hit;
    }

    view.guide(origin, along(ray, length), Ink.BLUE.dashed());
    view.arrow(origin, along(ray, length), "", Ink.BLUE);
    for (double t : onSurface) {
      view.dot(along(ray, t), t == hit ? "hit" : "", t == hit ? Ink.RED : Ink.PURPLE);
    }
    view.handle(ORIGIN, "o", Ink.BLUE);
    view.handle(THROUGH, "", Ink.BLUE);
    writeEquation(board, kind, equation);
    drawGraph(board, equation, onSurface, hit, length);
    if (Double.isFinite(hit)) {
      Vector3d normal =
          surface.normalAt(o.fma(hit, d), new Vector3d()).mulDirection(objectFromWorld).normalize();
      view.arrow(along(ray, hit), along(ray, hit).fma(0.7, normal), "N", Ink.GREEN);
      board
          .formula("Hit at t = " + Decimals.brief(hit))
          .column("o + t·d", Ink.RED, Lists.of(along(ray, hit)))
          .column("N", Ink.GREEN, Lists.of(normal));
    } else {
      board.readout("Hit", "none", Ink.RED);
    }
  }

  private static void writeEquation(Board board, Analytic.Kind kind, double[] equation) {
    StringBuilder polynomial = new StringBuilder("f(t) =");
    for (int power = equation.length - 1; power >= 0; power--) {
      String sign = equation[power] < 0 ? " − " : power == equation.length - 1 ? " " : " + ";
      polynomial
          .append(sign)
          .append(Decimals.brief(Math.abs(equation[power])))
          .append(POWERS.get(power));
    }
    board
        .formula(EQUATIONS.get(List.of(Analytic.Kind.values()).indexOf(kind)))
        .text(polynomial + " = 0", Ink.BLUE);
  }

  private static void drawGraph(
      Board board, double[] equation, List<Double> onSurface, double hit, double length) {
    double scale = equation.length > 3 ? 0.6 : 2;
    Rect area =
        board.area().slice(0.58, 1).inset(Axes.LEFT_MARGIN, Axes.MARGIN, 16, Axes.MARGIN + 20);
    Plot graph = board.diagram().graph(area, -1, -0.6 * scale, length, scale);
    Axes.frame(graph, "t", "f(t)");
    graph.box(-1, -scale, 0, scale, Ink.EDGE.faded(0.2).fill());
    graph.line(-1, 0, length, 0, Ink.EDGE.line(2));
    List<Vector2dc> curve = new ArrayList<>();
    for (int i = 0; i <= 200; i++) {
      double t = Scalars.mix(-1, length, i / 200.0);
      curve.add(new Vector2d(t, Scalars.clamp(Roots.valueAt(equation, t), -9 * scale, 9 * scale)));
    }
    graph.polyline(curve, Ink.BLUE.line(2.5));
    double[] roots = new double[Analytic.MOST_CROSSINGS];
    int count = Roots.of(equation, roots);
    List<String> words = new ArrayList<>();
    for (double root : Lists.of(roots).subList(0, count)) {
      boolean counts = false;
      for (double t : onSurface) {
        counts |= Math.abs(t - root) < 1e-5;
      }
      graph.circle(new Vector2d(root, 0), 4.5, new Pen(Ink.PURPLE, 1.5, false, Ink.PAPER));
      words.add(Decimals.brief(root) + (!counts ? " (outside)" : root <= 0 ? " (behind)" : ""));
    }
    for (double t : onSurface) {
      graph.dot(new Vector2d(t, 0), t == hit ? Ink.RED : Ink.PURPLE);
    }
    graph.label(new Vector2d(hit, 0), "hit", Ink.RED);
    board.formula("Roots").text(count == 0 ? "none" : String.join("; ", words), Ink.PURPLE);
  }

  private static Vector3d along(Ray ray, double t) {
    return new Vector3d(ray.origin()).fma(t, ray.direction());
  }

  /** A star for the polygon, a circle for the disc, and a square for a piece of the plane. */
  private static List<Vector2dc> outline(Analytic.Kind kind) {
    int corners = kind == Analytic.Kind.POLYGON ? 10 : kind == Analytic.Kind.DISC ? 64 : 4;
    List<Vector2dc> outline = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      double radius =
          corners == 4 ? BEYOND * Math.sqrt(2) : corners == 64 ? 1 : 1.3 - 0.7 * (i % 2);
      double angle = 2 * Math.PI * (i + 0.5) / corners;
      outline.add(new Vector2d(radius * Math.cos(angle), radius * Math.sin(angle)));
    }
    return outline;
  }

  /** Fills an outline that can be seen whole from the origin. */
  private static Mesh fan(List<Vector2dc> outline) {
    MeshBuilder mesh = new MeshBuilder();
    for (int i = 0; i < outline.size(); i++) {
      Vector2dc from = outline.get(i);
      Vector2dc to = Outlines.corner(outline, i + 1);
      mesh.face(Points.inSpace(0, 0, 0, from.x(), from.y(), 0, to.x(), to.y(), 0));
    }
    return mesh.build();
  }
}
