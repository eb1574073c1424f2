package rasterscape.lab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Scalars;
import rasterscape.camera.Camera;
import rasterscape.camera.Ray;
import rasterscape.color.Encoding;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Placement;
import rasterscape.image.LightImage;
import rasterscape.image.Texture;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Handle;
import rasterscape.lab.PipelineSettings;
import rasterscape.lab.ViewerSettings;
import rasterscape.ray.Worlds;
import rasterscape.scene.Draw;
import rasterscape.scene.Environment;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scene;
import rasterscape.scene.Traced;
import rasterscape.scene.Tracing;
import rasterscape.settings.Preset;
import rasterscape.settings.Schema;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/**
 * A view into a small world. Solids, lines and arrows are meshes of an ordinary scene, so they hide
 * each other and their pixels explain themselves. Labels, guides and handles lie over it, in the
 * diagram. All positions are in world space.
 */
public final class Diorama {
  /** The settings of how any diorama is drawn. */
  public static final Section DRAWING =
      Section.of(
          "Drawing", ViewerSettings.ANTIALIAS, PipelineSettings.VIEW, ViewerSettings.RENDERER);

  /** The settings of the view that {@link Board#orbit(Rect)} gives. */
  public static final Section VIEW =
      Section.of("View", CameraSettings.EYE, CameraSettings.TARGET, CameraSettings.FOV);

  /**
   * Widths are given in pixels of a board whose shorter side has this many, and grow with the
   * picture.
   */
  private static final double NOMINAL_SIDE = 500;

  /** How far from the origin a handle can be dragged along each axis. */
  private static final double REACH = 50;

  private final Board board;
  private final Camera camera;
  private final Plot overlay;
  private final Matrix4dc clipFromWorld;
  private final List<Draw> draws = new ArrayList<>();
  private int triangles;
  private Pipeline pipeline;
  private Environment.Lights lights;
  private @Nullable Texture surroundings;
  private @Nullable LightImage picture;
  private @Nullable Traced traced;
  private Ink backdrop = Ink.PAPER;

  Diorama(Board board, Rect area, Camera camera) {
    this.board = board;
    this.camera = camera;
    overlay = board.diagram().overlay(area);
    clipFromWorld = camera.clipFromView(area.width() / area.height()).mul(camera.viewFromWorld());
    pipeline =
        Pipeline.showing(board.get(PipelineSettings.VIEW))
            .withCull(false)
            .withAntialias(board.get(ViewerSettings.ANTIALIAS));
    // From over the viewer's left shoulder, so that no side is ever in the dark.
    lights =
        softLight(camera.back().fma(-0.55, camera.right()).fma(0.8, camera.trueUp()).normalize());
  }

  /** One that is on no lesson's board, for composing a {@link #scene}. */
  public static Diorama alone(Camera camera) {
    Preset blank = new Preset("", "", "", "", "", DRAWING, ViewerSettings.SECTION);
    Settings settings = Settings.of(new Schema("", "", blank.sections(), List.of(blank)), blank);
    Board board = new Board(settings, Board.USUAL_WIDTH, Board.USUAL_HEIGHT, 1, Worlds.NONE);
    return board.diorama(board.area(), camera);
  }

  public Camera camera() {
    return camera;
  }

  public Rect area() {
    return overlay.area();
  }

  /** For drawing over the scene, in the diagram's pixels. */
  public Plot overlay() {
    return overlay;
  }

  /** At first it has the depth test on, culling off, and Phong shading. */
  public Pipeline pipeline() {
    return pipeline;
  }

  public void setPipeline(Pipeline value) {
    pipeline = value;
  }

  /** How the frame stores light. Inks keep their looks either way. */
  public void setOutput(Encoding output) {
    pipeline = pipeline.withOutput(output);
  }

  public void setSun(Vector3dc unitToSun) {
    lights = softLight(unitToSun);
  }

  public Environment.Lights lights() {
    return lights;
  }

  public void setLights(Environment.Lights value) {
    lights = value;
  }

  /** Puts a cube map behind everything, and into mirrors. */
  public void setSurroundings(Texture cube) {
    surroundings = cube;
  }

  /** Stretches a picture of linear light behind everything. */
  public void setPicture(LightImage light) {
    picture = light;
  }

  /** Has it ray traced, from a share of its width on. */
  public void trace(Tracing tracing, double wipe) {
    traced = new Traced(tracing, wipe);
  }

  /** A copy of all that has been added so far. */
  public List<Draw> draws() {
    return new ArrayList<>(draws);
  }

  public void setBackdrop(Ink ink) {
    backdrop = ink;
  }

  /** An ink as linear light. */
  public Vector3d color(Ink ink) {
    return pipeline.output().decode(ink.rgb(board.diagram().isDark()), new Vector3d());
  }

  /** A lit material with a soft highlight. */
  public Material matte(Ink ink) {
    return Material.plain(new Paint.Solid(color(ink)), 0.08, 40);
  }

  public void solid(Mesh mesh, Matrix4dc worldFromObject, Ink ink) {
    add(mesh, worldFromObject, matte(ink));
  }

  public void add(Mesh mesh, Matrix4dc worldFromObject, Material material) {
    add(new Draw(mesh, worldFromObject, material, triangles, null));
  }

  /** Adds a draw whose first triangle has the number {@link #triangleCount}. */
  public void add(Draw draw) {
    if (draw.worldFromObject().isFinite()) {
      draws.add(draw);
      triangles += draw.mesh().triangles().count();
    }
  }

  public int triangleCount() {
    return triangles;
  }

  /** A line that is about so many pixels wide at its middle. */
  public void line(Vector3dc from, Vector3dc to, double width, Ink ink) {
    between(Solids.rod(), from, to, pixel(new Vector3d(from).lerp(to, 0.5)) * width / 2, ink);
  }

  /** Lines from each corner to the next, and back to the first. */
  public void outline(List<? extends Vector3dc> corners, double width, Ink ink) {
    for (int i = 0; i < corners.size(); i++) {
      line(corners.get(i), corners.get((i + 1) % corners.size()), width, ink);
    }
  }

  /** An arrow, with a label at its tip unless that is empty. */
  public void arrow(Vector3dc from, Vector3dc to, String text, Ink ink) {
    double head = Math.min(15 * pixel(to), 0.5 * from.distance(to));
    Vector3d neck = new Vector3d(to).lerp(from, head / from.distance(to));
    line(from, neck, 3, ink);
    between(Solids.cone(), neck, to, 0.36 * head, ink);
    label(to, text, ink);
  }

  /** Three arrows for the axes of a frame, with labels that may be empty. */
  public void axes(Matrix4dc worldFromFrame, double length, String... names) {
    for (int axis = 0; axis < 3; axis++) {
      Vector3d tip = new Vector3d().setComponent(axis, length).mulPosition(worldFromFrame);
      arrow(new Vector3d().mulPosition(worldFromFrame), tip, names[axis], Ink.XYZ.get(axis));
    }
  }

  /** A grid of unit squares in the plane y = 0, reaching so far from the origin. */
  public void floor(int reach) {
    for (int i = -reach; i <= reach; i++) {
      line(new Vector3d(i, 0, -reach), new Vector3d(i, 0, reach), 1.3, Ink.RULE);
      line(new Vector3d(-reach, 0, i), new Vector3d(reach, 0, i), 1.3, Ink.RULE);
    }
  }

  /** Marks a point, with a label unless that is empty. */
  public void dot(Vector3dc point, String text, Ink ink) {
    overlay.dot(project(point), ink);
    label(point, text, ink);
  }

  public void label(Vector3dc point, String text, Ink ink) {
    if (!text.isEmpty()) {
      overlay.label(project(point), text, ink);
    }
  }

  /** A line over the scene, which nothing hides. */
  public void guide(Vector3dc from, Vector3dc to, Pen pen) {
    overlay.line(project(from), project(to), pen);
  }

  /** An arrow over the scene, with a rim that sets it off from any picture. */
  public void pointer(Vector3dc from, Vector3dc along, double length, String text, Ink ink) {
    Vector3d tip = new Vector3d(from).fma(length, along);
    guide(from, tip, Ink.PAPER.line(6));
    overlay.arrow(project(from), project(tip), ink);
    label(tip, text, ink);
  }

  /** A polygon over the scene, which nothing hides. It may be translucent. */
  public void sheet(List<? extends Vector3dc> corners, Pen pen) {
    overlay.polygon(Lists.map(corners, this::project), pen);
  }

  /** Lets a point be dragged parallel to the screen, in twentieths of a unit. */
  public void handle(Setting<Vector3dc> point, String text, Ink ink) {
    handle(board.get(point), point.label(), ink, (now, to) -> now.with(point, to));
    label(board.get(point), text, ink);
  }

  /** Draws a knob that moves parallel to the screen, and says where to in twentieths of a unit. */
  public void handle(
      Vector3dc at, String label, Ink ink, BiFunction<Settings, Vector3dc, Settings> move) {
    Vector3dc facing = camera.back();
    Handle.Move inPlane =
        (now, place) -> {
          Ray ray = rayThrough(place);
          double along =
              new Vector3d(at).sub(ray.origin()).dot(facing) / ray.direction().dot(facing);
          Vector3d to = new Vector3d(ray.origin()).fma(along, ray.direction());
          return move.apply(now, new Vector3d(snap(to.x), snap(to.y), snap(to.z)));
        };
    board.handle(overlay, project(at), label, Math.max(8, 0.06 / pixel(at)), ink, inPlane);
  }

  /** Where a point appears in the diagram. Not a number if it is behind the eye. */
  public Vector2d project(Vector3dc point) {
    Vector4d clip = clipFromWorld.transform(new Vector4d(point.x(), point.y(), point.z(), 1));
    double w = clip.w > 0 ? clip.w : Double.NaN;
    return area().at(0.5 + 0.5 * clip.x / w, 0.5 - 0.5 * clip.y / w);
  }

  /** The line of sight through a place of the diagram. */
  public Ray rayThrough(Vector2dc place) {
    Rect area = area();
    // A camera counts whole pixels, and the area's sides need not be whole.
    int fine = 1000;
    return camera.rayThrough(
        fine * (place.x() - area.left()),
        fine * (place.y() - area.top()),
        (int) (fine * area.width()),
        (int) (fine * area.height()));
  }

  /** What it holds, as a picture of its own of so many pixels. */
  public Scene scene(int width, int height) {
    Vector3dc behind = color(backdrop);
    Environment.Sky sky =
        new Environment.Sky(behind, behind, new Vector3d(), null, surroundings, picture);
    Environment around = new Environment(lights, sky, null, null);
    return new Scene(width, height, camera, draws, around, pipeline).with(traced);
  }

  private static Environment.Lights softLight(Vector3dc toSun) {
    return new Environment.Lights(
        toSun, new Vector3d(0.68), new Vector3d(0.36), new Vector3d(0.16));
  }

  private void between(Mesh mesh, Vector3dc from, Vector3dc to, double radius, Ink ink) {
    if (from.distance(to) > 0 && radius > 0) {
      add(mesh, Placement.between(from, to).worldFromObject(radius), Material.unlit(color(ink)));
    }
  }

  /** The size of a nominal pixel at a point, in world units. */
  private double pixel(Vector3dc point) {
    double shorterSide = Math.min(board.area().height(), board.area().width());
    return Math.abs(camera.pixelSize(point, 1)) * shorterSide / area().height() / NOMINAL_SIDE;
  }

  private static double snap(double coordinate) {
    return Scalars.clamp(Decimals.snap(coordinate, 0.05), -REACH, REACH);
  }
}
