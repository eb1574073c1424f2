package rasterscape.lab.color;

import org.joml.Matrix4d;
import rasterscape.base.Memo;
import rasterscape.color.ColorModel;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Mesh;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;

/** Shows a color solid that can be turned, in a wire cage. It keeps the meshes of both. */
final class SolidView {
  /** The camera's settings, for a preset's query. */
  static final String VIEW = "eye=2.6,2.1,4.2&target=0,0,0&fov=28";

  private final Memo<ColorSolid, Mesh> surface = new Memo<>(ColorSolid::surface);
  private final Memo<ColorSolid, Mesh> cage = new Memo<>(ColorSolid::cage);

  Diorama draw(Board board, Rect area, ColorSolid solid, ColorSolid wires, String caption) {
    Diorama view = board.orbit(area);
    view.add(surface.get(solid), new Matrix4d(), Material.unlit(new Paint.VertexColors()));
    view.add(cage.get(wires), new Matrix4d(), Material.unlit(view.color(Ink.TEXT)));
    board.diagram().caption(area, caption, Ink.TEXT);
    return view;
  }

  /** Which way a model's coordinates run in its solid. */
  static String directions(ColorModel model) {
    return switch (model) {
      case RGB -> "The RGB cube";
      case CMY, CMYK -> "The CMY cube";
      case HSV -> "V up, S·V outward";
      case HLS -> "L up, chroma outward";
      case HSI -> "I up, S·I outward";
      case YIQ -> "Y′ up, over I and Q";
      case XYZ -> "Y up, over X and Z";
      case XYY -> "Y up, over x and y";
      case LAB -> "L* up, over a* and b*";
      case LUV -> "L* up, over u* and v*";
      case LCH_AB, LCH_UV -> "L* up, C* outward";
    };
  }
}
