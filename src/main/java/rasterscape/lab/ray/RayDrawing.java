package rasterscape.lab.ray;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.camera.Ray;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Points;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.ray.PixelRays;
import rasterscape.ray.TracedRay;
import rasterscape.settings.Names;
import rasterscape.shading.Notes;

/** Draws a camera and the ray tree of one of its pixels over a view, and lists the rays. */
final class RayDrawing {
  /** Rays that end nowhere are drawn so long, and others at most so long. */
  private static final double STUB = 1.3;

  private static final double LONGEST = 40;

  /** The table has room for so many rays. */
  private static final int MOST_ROWS = 26;

  private static final List<TracedRay.Kind> KEYED =
      List.of(
          TracedRay.Kind.EYE,
          TracedRay.Kind.SHADOW,
          TracedRay.Kind.REFLECTED,
          TracedRay.Kind.REFRACTED);

  private final Diorama view;
  private final Plot plot;

  RayDrawing(Diorama view) {
    this.view = view;
    this.plot = view.overlay();
    // A veil, on which the rays stand out.
    Rect area = view.area();
    plot.box(area.left(), area.top(), area.right(), area.bottom(), Ink.PAPER.faded(0.5).fill());
    plot.diagram().keepClear(new Rect(area.left(), area.top(), area.width(), 22));
  }

  /** The pyramid from another view's eye to its picture. */
  void camera(Diorama other) {
    Vector3dc eye = other.camera().eye();
    List<Vector3dc> corners = new ArrayList<>();
    for (Vector2dc corner : Points.flat(0, 0, 1, 0, 1, 1, 0, 1)) {
      Ray ray = other.rayThrough(other.area().at(corner.x(), corner.y()));
      corners.add(new Vector3d(eye).fma(0.9, ray.direction()));
      view.guide(eye, corners.get(corners.size() - 1), Ink.TEXT.line(1.2));
    }
    view.sheet(corners, new Pen(Ink.TEXT, 1.2, false, Ink.PAPER.faded(0.6)));
    view.dot(eye, "eye", Ink.TEXT);
  }

  /** The first sample's tree, and a table that adds up to the pixel. */
  void tree(Board board, PixelRays rays, String title) {
    Readout.Table table = board.table(title, "# Ray Of Hits R G B");
    Vector3d unlisted = new Vector3d(rays.sum);
    boolean isWhole = rays.samples == 1;
    for (PixelRays.Entry entry : rays.listed) {
      TracedRay ray = entry.ray();
      if (entry.sample() > 1 || entry.number() > MOST_ROWS) {
        isWhole = false;
        break;
      }
      Ink ink = ink(ray.kind);
      draw(entry, ink);
      table.addRow(entry.number(), false);
      table.add(entry.kind(), ink);
      table.add(entry.parent() == 0 ? "" : "" + entry.parent(), Ink.TEXT);
      String target = (ray.isBlocked() ? "× " : "") + rays.target(ray);
      table.add(target + (ray.totallyReflected ? "*" : ""), Ink.TEXT);
      for (double light : Lists.of(ray.contribution)) {
        table.add(Decimals.fixed(light, 3), light < 0.0005 ? Ink.FAINT : Ink.TEXT);
      }
      unlisted.sub(ray.contribution);
    }
    if (!isWhole) {
      board.readout("All other rays", Decimals.tuple(Lists.of(unlisted)), Ink.TEXT);
    }
    board.readout("Sum", Decimals.tuple(Lists.of(rays.sum)), Ink.TEXT);
    if (rays.samples > 1) {
      board.readout("Mean of " + rays.samples, Decimals.tuple(Lists.of(rays.mean)), Ink.TEXT);
    }
    board.readout("Pixel, in sRGB", Decimals.tuple(Lists.ofRgb(rays.rgb(Notes.OFF))), Ink.TEXT);
    board.readout("×", "blocks a shadow ray", Ink.TEXT);
    board.readout("*", "total internal reflection", Ink.TEXT);
    drawKey();
  }

  private void draw(PixelRays.Entry entry, Ink ink) {
    TracedRay ray = entry.ray();
    Vector3d end = ray.end(ray.draw < 0 ? STUB : LONGEST);
    Vector2d from = view.project(inSight(ray.origin, end));
    Vector2d to = view.project(inSight(end, ray.origin));
    stroke(ray.kind, from, to, ink);
    if (ray.isBlocked()) {
      plot.text(to, "×", 22, ink);
    } else if (ray.draw < 0) {
      plot.arrow(new Vector2d(to).lerp(from, Math.min(1, 12 / to.distance(from))), to, ink);
    } else {
      plot.circle(to, 3.5, new Pen(Ink.PAPER, 1, false, ink));
    }
    if (ray.draw < 0 || ray.isBlocked() || to.distance(from) < 30) {
      plot.label(to, "" + entry.number(), ink);
    } else {
      // On the line itself, where no other ray can claim it.
      Vector2d place = new Vector2d(from).lerp(to, Math.min(0.45, 130 / to.distance(from)));
      plot.text(place, "" + entry.number(), Label.USUAL, ink);
    }
  }

  /** The point, or the nearest one toward another that is not behind the view's near plane. */
  private Vector3dc inSight(Vector3dc point, Vector3dc other) {
    double behind = view.camera().near() - view.camera().depthOf(point);
    double ahead = view.camera().depthOf(other) - view.camera().near();
    return behind > 0 && ahead > 0
        ? new Vector3d(point).lerp(other, behind / (behind + ahead))
        : point;
  }

  /** Thick from the eye, dashed to a light, thin if reflected and double if refracted. */
  private void stroke(TracedRay.Kind kind, Vector2dc from, Vector2dc to, Ink ink) {
    boolean doubled = kind == TracedRay.Kind.REFRACTED;
    double width = doubled ? 5 : kind == TracedRay.Kind.EYE ? 3.5 : 2;
    plot.line(from, to, Ink.PAPER.faded(0.85).line(width + 2.5));
    plot.line(from, to, new Pen(ink, width, kind == TracedRay.Kind.SHADOW, null));
    if (doubled) {
      plot.line(from, to, Ink.PAPER.line(1.6));
    }
  }

  private static Ink ink(TracedRay.Kind kind) {
    return switch (kind) {
      case EYE -> Ink.TEXT;
      case SHADOW -> Ink.ORANGE;
      case REFLECTED, BOUNCE -> Ink.BLUE;
      case REFRACTED -> Ink.GREEN;
    };
  }

  private void drawKey() {
    Rect area = view.area();
    int columns = area.width() < 380 ? 2 : 4;
    double top = area.top();
    plot.box(area.left(), top, area.right(), top + 2 + 20.0 * 4 / columns, Ink.PAPER.fill());
    for (int i = 0; i < KEYED.size(); i++) {
      TracedRay.Kind kind = KEYED.get(i);
      int row = i / columns;
      Vector2d start =
          new Vector2d(area.at((double) (i % columns) / columns, 0).x + 4, top + 11 + 20 * row);
      stroke(kind, start, new Vector2d(start).add(22, 0), ink(kind));
      String name = Names.normalize(kind.name());
      plot.diagram().write(name, start.add(28, 0), 0, Label.SMALL, ink(kind));
    }
  }
}
