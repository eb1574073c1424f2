package rasterscape.lab.shading;

import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Memo;
import rasterscape.camera.Camera;
import rasterscape.camera.Ray;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.raster.ShadowPass;
import rasterscape.scene.Scene;
import rasterscape.scene.ShadowMap;
import rasterscape.settings.PointType;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;
import rasterscape.shading.Shadows;

/** A point P of the floor, in the scene and in the map, with the test that it takes. */
final class ShadowProbe {
  static final Setting<Vector2dc> PLACE =
      Setting.of(
          "probe", PointType.within(2.15), "-0.7,0.7", "Probe", "The x and z of P, on the floor.");

  private static final Vector3dc UP = new Vector3d(0, 1, 0);

  /** Drawing even one texel goes through every triangle, so turning the view must not repeat it. */
  private static final Memo<Texel, Double> STORED =
      new Memo<>(texel -> ShadowPass.depthAt(texel.fromSun(), texel.column(), texel.row()));

  private record Texel(Scene fromSun, int column, int row) {}

  private ShadowProbe() {}

  /** The map fills the plot's unit square. Depths are shown in world units. */
  static void draw(Board board, Diorama view, Plot plot, ShadowMap map) {
    Camera sun = map.fromSun().camera();
    int size = map.size();
    Vector3d point = new Vector3d(board.get(PLACE).x(), 0, board.get(PLACE).y());
    Vector3d inMap = map.mapFromOffset(point).transformPosition(new Vector3d());
    int column = (int) inMap.x;
    int row = (int) inMap.y;
    double depth = inMap.z * map.depthRange();
    double stored = STORED.get(new Texel(map.fromSun(), column, row)) * map.depthRange();
    double bias = Shadows.bias(map.lookup(), UP.dot(sun.back()));
    boolean lit = depth - bias <= stored;

    Vector3d seen = new Vector3d(point).fma(depth - stored, sun.back());
    Vector3d entry = new Vector3d(point).fma(depth, sun.back());
    view.guide(entry, seen, Ink.TEAL.line(2));
    view.guide(seen, point, Ink.PURPLE.dashed());
    view.dot(seen, lit ? "" : "blocker", Ink.TEAL);
    Vector2d place = view.project(point);
    board.handle(
        view.overlay(), place, "P", 8, Ink.PURPLE, (now, to) -> land(now, view.rayThrough(to)));
    view.label(point, "P", Ink.PURPLE);

    double left = (double) column / size;
    double top = 1 - (double) row / size;
    plot.box(left, top - 1.0 / size, left + 1.0 / size, top, Ink.TEAL.line(2));
    Vector2d onMap = new Vector2d(inMap.x / size, 1 - inMap.y / size);
    board.handle(
        plot,
        onMap,
        "P in the map",
        0.02,
        Ink.PURPLE,
        (now, to) -> land(now, sun.rayThrough(to.x(), 1 - to.y(), 1, 1)));
    plot.label(onMap, "P", Ink.PURPLE);

    board.readout("P's texel", "column " + column + ", row " + row, Ink.TEXT);
    board.readout("Depth of P", depth, Ink.PURPLE);
    board.readout("Depth in the map", stored, Ink.TEAL);
    board.readout("Both biases at P", bias, Ink.RED);
    board
        .formula("The test at P's texel: lit if depth − bias ≤ map")
        .number(depth, Ink.PURPLE)
        .text("−")
        .number(bias, Ink.RED)
        .text(lit ? "≤" : ">")
        .number(stored, Ink.TEAL)
        .text(lit ? "so it is lit" : "so it is in shadow");
  }

  /** Puts P where a ray meets the floor, if it does. */
  private static Settings land(Settings now, Ray ray) {
    double along = -ray.origin().y() / ray.direction().y();
    Vector3d hit = new Vector3d(ray.origin()).fma(along, ray.direction());
    return hit.isFinite() && ray.direction().y() < 0
        ? now.with(PLACE, ((PointType) PLACE.type()).snap(new Vector2d(hit.x, hit.z), 0.01))
        : now;
  }
}
