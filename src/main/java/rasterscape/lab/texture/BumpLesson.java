package rasterscape.lab.texture;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.base.Scalars;
import rasterscape.camera.Camera;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.MeshBuilder;
import rasterscape.image.Sampler;
import rasterscape.image.TexCoord;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.OwnTexture;
import rasterscape.lab.lesson.Sheet;
import rasterscape.lab.lesson.Solids;
import rasterscape.scene.Environment;
import rasterscape.scene.Finish;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Relief;
import rasterscape.scene.TextureMap;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.shading.Texturing;

/** One column three times: flat, normal-mapped and displaced. */
final class BumpLesson extends Lesson {
  private static final Setting<Carving.Pattern> PATTERN =
      Setting.choice(
          "relief-pattern",
          Carving.Pattern.values(),
          Carving.Pattern.BRICKS,
          "Pattern",
          "What is carved into the columns.");
  private static final Setting<Double> DEPTH =
      Setting.number(
          "relief-depth",
          0.16,
          0,
          0.4,
          "",
          "Depth",
          "From the lowest place to the highest. A column's radius is 1.");
  private static final Setting<Double> CELLS =
      Setting.integer(
          "cells",
          48,
          2,
          96,
          "Mesh cells",
          "How many cells of the displaced mesh span one texture.");
  private static final Setting<Vector2dc> SUN =
      Setting.of(
          "sun",
          PointType.within(1),
          "-0.6,0.45",
          "Sun",
          "Where the light comes from, as seen by the viewer: 0,0 is from the front, and"
              + " the rim from the side.");
  private static final Setting<Vector2dc> POINT =
      Setting.of(
          "bump-uv",
          new PointType(0, 0, 1, 1, false),
          "0.39,0.525",
          "Point",
          "The uv at which the normal is worked out.");

  /** The texture goes around so many times. */
  private static final int REPEATS = 3;

  /** The texture's width on a column, and so the column's height. */
  private static final double PERIOD = 2 * Math.PI / REPEATS;

  private static final List<String> TITLES = List.of("Flat", "Normal-mapped", "Displaced");
  private static final Ink STONE = Ink.of(0xcfc8bb);

  private final Memo<Carving.Pattern, Carving> builtIn = new Memo<>(Carving::of);
  private final Memo<Texture, Carving> ofImage = new Memo<>(Carving::of);
  private final Memo<Integer, Mesh> coarse = new Memo<>(cells -> column(cells, 1));
  private final Memo<Integer, Mesh> fine = new Memo<>(cells -> column(cells, cells));

  BumpLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "bump",
            "Bump",
            "eye=0,1.2,9&target=0,0.1,0&fov=17.5",
            "A normal map changes only the lighting, so the outline stays straight. Displacement"
                + " moves the vertices too: the vertex shader reads each one's height from the"
                + " texture. That needs no geometry shader, but it does need a fine mesh.",
            "Drag the sun around, and watch the edges of the columns. Then lower the mesh cells"
                + " until the displacement falls apart.",
            Section.of("Carving", PATTERN, DEPTH, CELLS, OwnTexture.TEXTURE),
            Section.of("Handles", SUN, POINT),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Texture own = OwnTexture.of(board);
    Carving carving = own == null ? builtIn.get(board.get(PATTERN)) : ofImage.get(own);
    double depth = board.get(DEPTH);
    double strength = depth / (Carving.DEPTH * PERIOD);
    TextureMap map = TextureMap.of(carving.relief(), TextureFilter.TRILINEAR);
    Paint paint = new Paint.Textured(TextureMap.of(carving.color(), TextureFilter.TRILINEAR));
    for (int i = 0; i < 3; i++) {
      Rect area = board.area().part(i / 3.0, 0, (i + 1) / 3.0, 0.68);
      Diorama view = board.orbit(area);
      view.setLights(lights(view.camera(), board.get(SUN)));
      Relief relief = i == 0 ? null : new Relief(map, strength, i == 2 ? depth : 0);
      Finish finish = new Finish(Finish.Highlight.BLINN, false, false, 0, relief);
      Mesh mesh = i == 2 ? fine.get(board.get(CELLS).intValue()) : coarse.get(24);
      view.add(mesh, new Matrix4d(), Material.plain(paint, 0.15, 30).with(finish));
      for (int end = -1; end <= 1; end += 2) {
        Matrix4d slab =
            new Matrix4d().translate(0, end * (PERIOD / 2 + 0.06), 0).scale(1.2, 0.07, 1.2);
        view.solid(Solids.cylinder(), slab, STONE);
      }
      board.diagram().caption(area, TITLES.get(i), Ink.TEXT);
      if (i == 1) {
        explainPoint(board, view, carving, strength);
      }
    }
    drawMaps(board, carving);
  }

  private static void explainPoint(Board board, Diorama view, Carving carving, double strength) {
    TexCoord at = new TexCoord();
    at.uv.set(board.get(POINT));
    Vector4dc texel = new Sampler(null).texture(carving.relief(), TextureFilter.BILINEAR, at);
    Vector3d bent = Texturing.tangentNormal(texel, strength, new Vector3d()).normalize();
    Vector3dc normal = outward(at.uv.x + 1);
    Vector3dc up = new Vector3d(0, 1, 0);
    Matrix3d frame = new Matrix3d(new Vector3d(up).cross(normal), up, normal);
    Vector3d result = new Vector3d(bent).mul(frame);
    Vector3d point = new Vector3d(normal).fma((at.uv.y - 0.5) * PERIOD, up);
    for (int axis = 0; axis < 3; axis++) {
      Vector3d along = new Vector3d().setComponent(axis, 1).mul(frame);
      view.pointer(point, along, 0.7, "TBN".substring(axis, axis + 1), Ink.XYZ.get(axis));
    }
    view.pointer(point, result, 0.7, "N′", Ink.PURPLE);
    board
        .formula("The map's texel")
        .column(
            "rgb",
            Ink.TEXT,
            Lists.of(
                Scalars.round(255 * texel.x()),
                Scalars.round(255 * texel.y()),
                Scalars.round(255 * texel.z())));
    board
        .formula("From tangent space to the world")
        .matrix("T B N", Ink.TEXT, frame)
        .inkColumns(Ink.XYZ)
        .column("from the map", Ink.TEXT, Lists.of(bent))
        .text("=")
        .column("N′", Ink.PURPLE, Lists.of(result));
  }

  private static void drawMaps(Board board, Carving carving) {
    Sheet sheet = Sheet.of(board, board.area().part(0, 0.68, 1, 1), -1.6, -0.3, 2.6, 1.3);
    sheet.show(
        new Paint.Textured(TextureMap.of(carving.heights(), TextureFilter.BILINEAR)),
        -1.5,
        0,
        -0.5,
        1);
    sheet.show(
        new Paint.Textured(TextureMap.of(carving.normals(), TextureFilter.BILINEAR)), 0, 0, 1, 1);
    Plot plot = sheet.plot();
    List<String> names = List.of("Heights", "Normals", "Sun");
    for (int i = 0; i < 3; i++) {
      plot.text(new Vector2d(1.5 * i - 1, 1.16), names.get(i), 13, Ink.TEXT);
    }
    board.handle(plot, POINT, 0.01, Ink.PURPLE);
    Rect square =
        Rect.around(plot.toPixels(new Vector2d(2, 0.5)), 1.2 * plot.unit(), 1.2 * plot.unit());
    Plot dial = board.diagram().plot(square, -1.2, -1.2, 1.2, 1.2);
    dial.circle(new Vector2d(), dial.unit(), new Pen(Ink.EDGE, 1.5, false, Ink.WELL));
    dial.line(new Vector2d(), board.get(SUN), Ink.ORANGE.line(2));
    board.handle(dial, SUN, 0.05, Ink.ORANGE);
  }

  private static Environment.Lights lights(Camera camera, Vector2dc sun) {
    Vector3d toSun = camera.back().mul(Math.sqrt(Math.max(1 - sun.dot(sun), 0)));
    toSun.fma(sun.x(), camera.right()).fma(sun.y(), camera.trueUp()).normalize();
    return new Environment.Lights(toSun, new Vector3d(1.05), new Vector3d(0.22), new Vector3d(0.1));
  }

  /** The normal of a column at a u. The middle repeat faces +z. */
  private static Vector3d outward(double u) {
    return new Vector3d(-Math.sin(u * PERIOD), 0, -Math.cos(u * PERIOD));
  }

  /** The side of a cylinder, on which the texture is not stretched anywhere. */
  private static Mesh column(int cells, int rows) {
    MeshBuilder mesh = new MeshBuilder();
    for (double row = 0; row <= rows; row++) {
      for (double column = 0; column <= REPEATS * cells; column++) {
        Vector3d normal = outward(column % (REPEATS * cells) / cells);
        Vector3d position = new Vector3d(normal.x, (row / rows - 0.5) * PERIOD, normal.z);
        mesh.vertex(
            position, normal, column / cells, row / rows, new Vector3d(normal.z, 0, -normal.x));
      }
    }
    return mesh.grid(REPEATS * cells, rows).build();
  }
}
