package rasterscape.lab.texture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.camera.Ray;
import rasterscape.color.Encoding;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.format.Model;
import rasterscape.geometry.Points;
import rasterscape.image.CubeFace;
import rasterscape.image.CubeMaps;
import rasterscape.image.Image;
import rasterscape.image.Sampler;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Exhibit;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.OwnTexture;
import rasterscape.lab.lesson.Pick;
import rasterscape.lab.lesson.Sheet;
import rasterscape.scene.Finish;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.TextureMap;
import rasterscape.settings.ColorType;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** A shiny object in a cube map, beside the cube unfolded. */
final class EnvironmentLesson extends Lesson {
  private static final Setting<Double> MIRROR =
      Setting.number(
          "mirror",
          0.9,
          0,
          1,
          "",
          "Mirror",
          "The share of the light that comes from the cube map.");
  private static final Setting<Integer> METAL =
      Setting.of(
          "metal-color",
          new ColorType(),
          "ffffff",
          "Metal",
          "The color by which the metal tints what it mirrors.");
  private static final Setting<Vector2dc> SPOT =
      Setting.of(
          "spot",
          PointType.within(1),
          "0.2,0.1",
          "Line of sight",
          "The place in the view that is followed, from -1 to 1 each way.");

  /** Texels along a face. */
  private static final int SIDE = 320;

  /**
   * The cross, as seen from inside the cube. For each face: its column and row, then the directions
   * of its center and of its right side.
   */
  private static final List<Vector3dc> CROSS =
      Points.inSpace(
          0, 1, 0, -1, 0, 0, 0, 0, -1, 1, 1, 0, 0, 0, -1, 1, 0, 0, 2, 1, 0, 1, 0, 0, 0, 0, 1, 3, 1,
          0, 0, 0, 1, -1, 0, 0, 1, 2, 0, 0, 1, 0, 1, 0, 0, 1, 0, 0, 0, -1, 0, 1, 0, 0);

  /** One square of the cross. Its picture is the face's texels, turned to fit its neighbors. */
  private record Flap(
      Vector3dc corner, CubeFace face, Vector3dc right, Vector3dc up, Texture picture) {
    Vector2d placeOf(Vector3dc direction) {
      return new Vector2d(right.dot(direction), up.dot(direction))
          .mul(0.5 / face.outward().dot(direction))
          .add(corner.x() + 0.5, corner.y() + 0.5);
    }
  }

  private final Memo<Integer, Texture> plaza = new Memo<>(Plaza::cube);
  private final Memo<Texture, Texture> panoramas =
      new Memo<>(own -> CubeMaps.ofPanorama(own, SIDE));
  private final Memo<Texture, List<Flap>> crosses = new Memo<>(EnvironmentLesson::unfold);

  EnvironmentLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "environment",
            "Environment",
            "eye=2.3,0.5,3.2&fov=48",
            "A cube map is read by direction, not by uv. The line of sight is mirrored at the"
                + " surface, and R's longest coordinate picks the face; the other two,"
                + " divided by it,"
                + " pick the texel. The surroundings count as endlessly far, so the object"
                + " never mirrors itself.",
            "Drag the point to the rim: a ball shows even what lies behind it. Your own image is"
                + " read as a 360° panorama.",
            Section.of("Object", Exhibit.SHAPE, MIRROR, METAL, Exhibit.MODEL, OwnTexture.TEXTURE),
            Section.of("Point", SPOT),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Texture own = OwnTexture.of(board);
    Texture cube = own == null ? plaza.get(SIDE) : panoramas.get(own);
    Diorama view = board.orbit(board.area().slice(0, 0.52));
    view.setSurroundings(cube);
    view.setSun(Plaza.TO_SUN);
    Paint color = new Paint.Solid(view.color(Ink.of(board.get(METAL))));
    Finish finish = new Finish(Finish.Highlight.BLINN, true, true, board.get(MIRROR), null);
    List<Model.Part> parts = Exhibit.parts(board);
    Material metal = Material.plain(color, 0.8, 60).with(finish);
    parts.forEach(part -> view.add(part.mesh(), new Matrix4d(), metal));
    Plot screen = board.diagram().graph(view.area(), -1, -1, 1, 1);
    Vector3dc direction =
        follow(board, view, view.rayThrough(screen.toPixels(board.get(SPOT))), parts);
    board.handle(screen, SPOT, 0.01, Ink.ORANGE);

    Sheet sheet = Sheet.of(board, board.area().slice(0.52, 1), -0.15, -0.15, 4.15, 3.15);
    CubeFace face = CubeFace.toward(direction);
    for (Flap flap : crosses.get(cube)) {
      double x = flap.corner.x();
      double y = flap.corner.y();
      sheet.show(
          new Paint.Textured(TextureMap.of(flap.picture, TextureFilter.TRILINEAR)),
          x,
          y,
          x + 1,
          y + 1);
      boolean chosen = flap.face.equals(face);
      sheet.plot().box(x, y, x + 1, y + 1, chosen ? Ink.ORANGE.line(4) : Ink.PAPER.line(1));
      sheet.plot().text(new Vector2d(x + 0.22, y + 0.17), flap.face.name(), 13, Ink.TEXT);
      if (chosen) {
        sheet.plot().circle(flap.placeOf(direction), 6, new Pen(Ink.PAPER, 2, false, Ink.ORANGE));
      }
    }

    Vector2dc uv = face.uv(direction, new Vector2d());
    List<Double> texel =
        Lists.map(
            Lists.of(uv),
            share -> (double) Texture.Wrap.CLAMP.texel(Math.floor(share * SIDE), SIDE));
    board
        .formula("Face " + face.name() + ", by the longest coordinate")
        .text("½ + ½ ·")
        .column(
            "across",
            Ink.TEXT,
            Lists.of(face.alongU().dot(direction), face.alongV().dot(direction)))
        .text("/")
        .number(face.outward().dot(direction), Ink.ORANGE)
        .text("=")
        .column("uv", Ink.TEXT, Lists.of(uv))
        .text("× " + SIDE + " →")
        .column("texel", Ink.ORANGE, texel);
  }

  /** Follows the chosen line of sight, and gives the direction in which the cube map is read. */
  private static Vector3dc follow(Board board, Diorama view, Ray sight, List<Model.Part> parts) {
    Pick pick = Pick.of(parts, sight);

    if (pick == null) {
      board
          .formula("Past the object, the line of sight itself is read")
          .column("−V", Ink.ORANGE, Lists.of(sight.direction()));
      return sight.direction();
    }
    Vector3d toEye = new Vector3d(sight.direction()).negate();
    Vector3d normal = pick.normal();
    normal.mul(normal.dot(toEye) < 0 ? -1 : 1);
    Vector3d mirrored = new Vector3d(sight.direction()).reflect(normal);
    view.pointer(pick.position(), mirrored, 0.9, "R", Ink.ORANGE);
    view.pointer(pick.position(), normal, 0.5, "N", Ink.GREEN);
    board
        .formula("R = 2(N·V)N − V")
        .column("V", Ink.TEXT, Lists.of(toEye))
        .column("N", Ink.GREEN, Lists.of(normal))
        .column("R", Ink.ORANGE, Lists.of(mirrored));
    return mirrored;
  }

  private static List<Flap> unfold(Texture cube) {
    Sampler sampler = new Sampler(null);
    List<Flap> flaps = new ArrayList<>();
    for (int i = 0; i < CROSS.size(); i += 3) {
      Vector3dc center = CROSS.get(i + 1);
      Vector3dc right = CROSS.get(i + 2);
      Vector3dc up = new Vector3d(right).cross(center);
      Vector3d at = new Vector3d();
      IntBinaryOperator texel =
          (x, y) -> {
            at.set(center).fma((2.0 * x + 1) / SIDE - 1, right).fma((2.0 * y + 1) / SIDE - 1, up);
            Vector4dc color = sampler.texture(cube, TextureFilter.NEAREST, at);
            return Encoding.SRGB.encode(Sampler.rgb(color, at));
          };
      CubeFace face = CubeFace.toward(center);
      Texture picture =
          new Texture(
              "Face " + face.name(),
              Image.painted(SIDE, SIDE, texel),
              Encoding.SRGB,
              Texture.Wrap.CLAMP,
              true);
      flaps.add(new Flap(CROSS.get(i), face, right, up, picture.refresh().finish()));
    }
    return flaps;
  }
}
