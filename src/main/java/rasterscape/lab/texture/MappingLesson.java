package rasterscape.lab.texture;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.format.Model;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.MeshBuilder;
import rasterscape.geometry.Points;
import rasterscape.image.TextureFilter;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Formula;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Exhibit;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.OwnTexture;
import rasterscape.lab.lesson.Pick;
import rasterscape.lab.lesson.Sheet;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.TextureMap;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** A model beside its texture, with a {@link Probe} that shows in both. */
final class MappingLesson extends Lesson {
  private static final Setting<Skins.Kind> KIND =
      Setting.choice(
          "texture-kind",
          Skins.Kind.values(),
          Skins.Kind.GRID,
          "Texture",
          "A 2D test grid, the atlas of a die, a 1D ramp by height, or a 3D block of wood.");

  private static final List<String> CORNERS = List.of("A", "B", "C");
  private static final List<String> AXES = List.of("u", "v", "w");

  // Marks lie on the texture, whose colors do not follow the theme.
  private static final Ink DARK = Ink.of(0x14171c);
  private static final Ink LIGHT = Ink.of(0xffffff);

  /** Where the slice's slider stands, right of the texture. */
  private static final double TRACK = 1.12;

  /** The square that lies across a volume at an object-space z. */
  private static final Memo<Double, Mesh> CUT =
      new Memo<>(
          z ->
              new MeshBuilder()
                  .face(Points.inSpace(-1, -1, z, 1, -1, z, 1, 1, z, -1, 1, z))
                  .build());

  MappingLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "mapping",
            "Mapping",
            "eye=2,1.6,4.4&target=0,0,0&fov=37",
            "Each vertex has a place in the texture, its uv, so each triangle has a twin"
                + " there. A point inside a triangle blends the three uvs by its barycentric"
                + " weights, and takes the color of the texel that lies there. Here v runs up,"
                + " as in OpenGL and OBJ; in Direct3D and glTF it runs down.",
            "Point at the model, then at the texture. Choose the cube, whose six faces"
                + " share every texel, and then the atlas, which gives each face an island of"
                + " its own.",
            Section.of("Mapping", KIND, Exhibit.SHAPE, Exhibit.MODEL, OwnTexture.TEXTURE),
            Section.of("Probe", Probe.UV, Probe.SLICE, Probe.POINT),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Skins.Kind kind = board.get(KIND);
    board.idleIf(kind == Skins.Kind.ATLAS, Exhibit.SHAPE);
    List<Model.Part> parts = Skins.parts(board, kind);
    Rect area = board.area().part(0, 0.08, 1, 1);
    Diorama view = board.orbit(area.slice(0, 0.5));
    parts.forEach(part -> view.add(part.mesh(), new Matrix4d(), part.material()));
    Sheet sheet = Sheet.of(board, area.slice(0.5, 1), -0.14, -0.16, 1.2, 1.14);
    Plot plot = sheet.plot();
    Probe probe = Probe.of(board, parts, kind.axes);
    board.caption(caption(kind));
    showTexture(board, sheet, probe, kind.axes);

    Vector2d uv = new Vector2d(probe.at.x(), probe.at.y());
    // Every point in a volume has a color, whether or not the model's surface passes through it.
    Vector3d inCube = new Vector3d(probe.at).mul(2).sub(1, 1, 1);
    Vector3d point = kind.axes == 3 ? inCube : new Vector3d(Double.NaN);
    if (kind.axes == 3) {
      double z = inCube.z;
      view.outline(Points.inSpace(-1, -1, z, 1, -1, z, 1, 1, z, -1, 1, z), 2, Ink.PURPLE);
    } else if (kind.axes == 1) {
      double y = inCube.x;
      view.sheet(Points.inSpace(-1, y, -1, 1, y, -1, 1, y, 1, -1, y, 1), Ink.PURPLE.dashed());
    }
    if (probe.picks.isEmpty()) {
      board.readout("Triangle", kind.axes == 3 ? "none picked" : "none found here", Ink.TEXT);
      board
          .formula("")
          .column(
              String.join(", ", AXES.subList(0, kind.axes)),
              Ink.TEXT,
              Lists.of(probe.at).subList(0, kind.axes));
    } else {
      point = probe.picks.get(0).position();
      showTriangle(board, view, plot, probe, kind.axes);
    }

    Texel texel = probe.texel();
    String name = texel.name(kind.axes);
    Pen swatch = new Pen(DARK, 2, false, Ink.of(texel.rgb()));
    for (Pick pick : probe.picks) {
      if (pick.normal().dot(pick.position().sub(board.get(CameraSettings.EYE))) < 0) {
        view.overlay().circle(view.project(pick.position()), 4, swatch);
      }
    }
    texel.outline(plot, LIGHT.line(4));
    texel.outline(plot, swatch);
    view.overlay().circle(view.project(point), 5, swatch);
    ring(view.overlay(), view.project(point), probe.isHidden);
    ring(plot, uv, false);
    plot.text(new Vector2d(0.5, 1.07), name, Label.USUAL, Ink.TEXT);
    board.readout("Color", name + " is " + Decimals.tuple(Lists.ofRgb(texel.rgb())), Ink.TEXT);

    board.hover(
        view.overlay(),
        view.project(point),
        "Point on the model",
        6,
        (now, to) -> probe.aimed(now, view.rayThrough(to)));
    Rect square = new Rect(0, 0, 1, 1);
    board.hover(
        plot,
        uv,
        "Point in the texture",
        1.0 / 64,
        (now, to) -> square.contains(to) ? probe.moved(now, to) : now);
  }

  private static void showTexture(Board board, Sheet sheet, Probe probe, int axes) {
    Plot plot = sheet.plot();
    if (axes == 3) {
      double w = probe.at.z();
      Matrix4d place = new Matrix4d().scale(0.5).translate(1, 1, 1 - 2 * w);
      Paint wood = new Paint.Volume(probe.texture, TextureFilter.BILINEAR);
      sheet.view().add(CUT.get(2 * w - 1), place, Material.unlit(wood));
      plot.line(TRACK, 0, TRACK, 1, Ink.PURPLE.line(2));
      plot.text(new Vector2d(TRACK, -0.07), "w", Label.USUAL, Ink.PURPLE);
      board.handle(
          plot,
          new Vector2d(TRACK, w),
          "Slice",
          0.02,
          Ink.PURPLE,
          (now, to) -> Probe.sliced(now, to.y(), 0.01));
    } else {
      boolean isLarge = probe.texture.level(0).width() > 256;
      TextureFilter filter = isLarge ? TextureFilter.TRILINEAR : TextureFilter.NEAREST;
      sheet.show(new Paint.Textured(TextureMap.of(probe.texture, filter)), 0, 0, 1, 1);
    }
    plot.box(0, 0, 1, 1, axes == 3 ? Ink.PURPLE.line(2) : Ink.EDGE.line(1));
    List<String> marks = List.of("0", "u", "1", "0", "v", "1");
    for (int i = 0; i < (axes == 1 ? 3 : 6); i++) {
      Vector2d at = i < 3 ? new Vector2d(i / 2.0, -0.07) : new Vector2d(-0.06, (i - 3) / 2.0);
      plot.text(at, marks.get(i), Label.USUAL, Ink.FAINT);
    }
    UvLayout layout = probe.layout;
    if (layout != null) {
      layout.draw(plot, Ink.of(0x39404d).faded(0.6).line(1));
      if (layout.count() > UvLayout.MOST_DRAWN) {
        board.readout(
            "Layout", "a sample of " + Decimals.grouped(layout.count()) + " triangles", Ink.FAINT);
      }
    }
  }

  /** The probe's triangle on the model and on the texture, and the sum that leads across. */
  private static void showTriangle(Board board, Diorama view, Plot plot, Probe probe, int axes) {
    Pick pick = probe.picks.get(0);
    Vector3d sum = probe.blend(pick);
    // A repeating texture is shown once, so the triangle moves by whole repeats to lie on it.
    double right = Math.floor(probe.at.x() - sum.x + 0.5);
    double up = Math.floor(probe.at.y() - sum.y + 0.5);
    int others = probe.picks.size() - 1;
    board.readout(
        "Triangle", probe.number(pick) + (others > 0 ? "; small dots share its uv" : ""), Ink.TEXT);
    board.readout("Point", Decimals.tuple(Lists.of(pick.position())), Ink.TEXT);
    Formula formula = board.formula("");
    List<Vector2dc> onModel = new ArrayList<>();
    List<Vector2dc> onTexture = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Vector3d corner = probe.corner(pick, i);
      onModel.add(view.project(Probe.position(pick, i)));
      onTexture.add(new Vector2d(corner.x + right, corner.y + up));
      formula
          .number(pick.weights().get(i), Ink.XYZ.get(i))
          .column(CORNERS.get(i), Ink.XYZ.get(i), Lists.of(corner).subList(0, axes))
          .text(i < 2 ? "+" : "=");
    }
    formula.column(
        String.join(", ", AXES.subList(0, axes)), Ink.TEXT, Lists.of(sum).subList(0, axes));
    triangle(view.overlay(), onModel, probe.isHidden);
    triangle(plot, onTexture, false);
  }

  private static void triangle(Plot plot, List<Vector2dc> corners, boolean isHidden) {
    plot.polygon(corners, LIGHT.line(4));
    plot.polygon(corners, isHidden ? DARK.dashed() : DARK.line(2));
    Vector2d middle =
        new Vector2d(corners.get(0)).add(corners.get(1)).add(corners.get(2)).mul(1.0 / 3);
    for (int i = 0; i < 3; i++) {
      Vector2dc corner = corners.get(i);
      // Names stand outside, where they do not cover the point.
      Vector2d name =
          new Vector2d(corner).sub(middle).normalize().mul(15 / plot.unit()).add(corner);
      plot.dot(corner, Ink.XYZ.get(i));
      plot.text(name, CORNERS.get(i), Label.USUAL, Ink.XYZ.get(i));
    }
  }

  private static void ring(Plot plot, Vector2dc at, boolean isHidden) {
    plot.circle(at, 9, LIGHT.line(4));
    plot.circle(at, 9, DARK.line(2));
    if (isHidden) {
      plot.label(at, "hidden", Ink.TEXT);
    }
  }

  private static String caption(Skins.Kind kind) {
    return switch (kind) {
      case GRID -> "2D: each vertex has a uv";
      case ATLAS -> "An atlas: one texture, many islands";
      case RAMP -> "1D: one row of texels, u = (y + 1) / 2";
      case WOOD -> "3D: (u, v, w) = (point + 1) / 2";
    };
  }
}
