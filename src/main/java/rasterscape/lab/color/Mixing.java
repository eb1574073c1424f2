package rasterscape.lab.color;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import rasterscape.base.Lists;
import rasterscape.color.Encoding;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Track;
import rasterscape.settings.PointType;
import rasterscape.settings.PolygonType;
import rasterscape.settings.Setting;

/** Three discs that overlap: as lamps in the dark, and as filters on white. */
final class Mixing {
  static final Setting<List<Vector2dc>> DISCS =
      Setting.of(
          "discs",
          new PolygonType(PointType.within(1), 3, 3),
          "0,0.5;-0.5,-0.35;0.5,-0.35",
          "Discs",
          "The centers of the three discs that mix.");
  static final Setting<Double> STRENGTH =
      Setting.number(
          "strength",
          1,
          0,
          1,
          "",
          "Second disc",
          "The light of the green lamp, and the share of it that the magenta filter takes.");

  private static final double RADIUS = 0.9;

  private Mixing() {}

  static void draw(Board board) {
    Rect sheet = board.sheet();
    double strength = board.get(STRENGTH);
    for (int side = 0; side < 2; side++) {
      Rect area = sheet.inset(0, 0, 0, 34).cell(side, 2, 1).inset(4);
      board.diagram().caption(area, side == 0 ? "Lamps add" : "Filters multiply", Ink.TEXT);
      Plot plot = board.diagram().plot(area.inset(0, 32, 0, 0), -1.6, -1.5, 1.6, 1.6);
      plot.box(-99, -99, 99, 99, Ink.of(side == 0 ? 0 : 0xffffff).fill());
      // A bit for each disc. Those of more discs come later, and cover those of fewer.
      for (int discs : new int[] {1, 2, 4, 3, 5, 6, 7}) {
        Vector3d light = new Vector3d(discs & 1, (discs >> 1 & 1) * strength, discs >> 2);
        plot.polygon(
            overlap(board.get(DISCS), discs),
            Ink.of(Encoding.SRGB.encode(side == 0 ? light : light.negate().add(1, 1, 1))).fill());
      }
      board.diagram().overlay(area).box(plot.area().inset(0.5), Ink.EDGE.line(1));
      board.handles(plot, DISCS, 0.05, Ink.EDGE);
    }
    Track.atFoot(board, STRENGTH, Ink.GREEN);
    board
        .formula("Red lamp and green lamp")
        .column("", Ink.RED, Lists.of(1, 0, 0))
        .text("+")
        .column("", Ink.GREEN, Lists.of(0, strength, 0))
        .text("=")
        .column("", Ink.TEXT, Lists.of(1, strength, 0));
    board
        .formula("Cyan filter and magenta filter")
        .column("", Ink.TEAL, Lists.of(0, 1, 1))
        .text("×")
        .column("", Ink.PURPLE, Lists.of(1, 1 - strength, 1))
        .text("=")
        .column("", Ink.TEXT, Lists.of(0, 1 - strength, 1));
  }

  /**
   * What some discs share. In each direction from a point that they all hold, it ends at the
   * nearest rim.
   */
  private static List<Vector2dc> overlap(List<Vector2dc> all, int discs) {
    List<Vector2dc> centers = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      if ((discs >> i & 1) == 1) {
        centers.add(all.get(i));
      }
    }
    // Ever shorter steps toward the farthest center lead to the point that is nearest to all.
    Vector2d inside = new Vector2d(centers.get(0));
    for (int step = 2; step < 100; step++) {
      Vector2dc farthest = inside;
      for (Vector2dc center : centers) {
        farthest = center.distance(inside) > farthest.distance(inside) ? center : farthest;
      }
      inside.lerp(farthest, 1.0 / step);
    }
    List<Vector2dc> outline = new ArrayList<>();
    for (int degrees = 0; degrees < 360; degrees += 3) {
      Vector2d along =
          new Vector2d(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
      double reach = RADIUS * 2;
      for (Vector2dc center : centers) {
        Vector2d toCenter = new Vector2d(center).sub(inside);
        double room = RADIUS * RADIUS - toCenter.dot(toCenter);
        double ahead = toCenter.dot(along);
        reach = room < 0 ? 0 : Math.min(reach, ahead + Math.sqrt(ahead * ahead + room));
      }
      outline.add(along.mul(reach).add(inside));
    }
    return outline;
  }
}
