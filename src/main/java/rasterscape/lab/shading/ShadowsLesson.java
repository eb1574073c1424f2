package rasterscape.lab.shading;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.camera.Camera;
import rasterscape.camera.Projection;
import rasterscape.camera.ViewVolume;
import rasterscape.diagram.Ink;
import rasterscape.format.Model;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Exhibit;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Sheet;
import rasterscape.lab.lesson.Solids;
import rasterscape.scene.Environment;
import rasterscape.scene.Paint;
import rasterscape.scene.ShadowMap;
import rasterscape.settings.NumberType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** A scene with shadows, beside the map that they come from. */
final class ShadowsLesson extends Lesson {
  private static final Setting<Vector3dc> SUN =
      Setting.vector(
          "sun-position", -2.6, 3.7, 0.6, "Sun", "Only its direction from the origin counts.");
  private static final Setting<Double> BIAS =
      Setting.number(
          "bias", 0.01, 0, 1, "", "Bias", "How far a point moves toward the sun before its test.");
  private static final Setting<Double> SLOPE_BIAS =
      Setting.number(
          "slope-bias",
          2.5,
          0,
          8,
          "texels",
          "Slope bias",
          "More bias where the light grazes: this, times the tangent of its angle from the"
              + " normal.");
  private static final Setting<Double> MAP_SIZE =
      new Setting<>(
          "map-size",
          NumberType.integer(16, 2048, NumberType.Slider.LOGARITHMIC),
          256.0,
          "Resolution",
          "The texels along a side of the map.");
  private static final Setting<Double> FILTER_WIDTH =
      Setting.number(
          "filter-width",
          2,
          0,
          8,
          "texels",
          "Filter width",
          "Averages the tests, not the depths, in a square. A wider one needs more slope bias.");

  /** Half a side of the cube that the sun sees. The whole scene fits the ball within it. */
  private static final double REACH = 3.2;

  ShadowsLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "shadows",
            "Shadows",
            "shape=knot&eye=3,5.6,11&target=-0.5,1.4,0&fov=31",
            "The scene is first drawn from the sun, and only its depths are kept. A point that"
                + " lies deeper than the map says is in shadow. A texel has one depth for a whole"
                + " patch of surface, so the test needs a bias.",
            "Set both biases to 0, and surfaces shadow themselves: acne. Raise the bias to 0.6,"
                + " and the shadows come loose from the arch's feet.",
            Section.of(
                "Shadow map", BIAS, SLOPE_BIAS, MAP_SIZE, FILTER_WIDTH, SUN, ShadowProbe.PLACE),
            Section.of("Caster", Exhibit.SHAPE, Exhibit.MODEL),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    Diorama view = board.orbit(board.area().slice(0, 0.62));
    addCasters(board, view);

    Camera sun = sunCamera(board);
    int size = board.get(MAP_SIZE).intValue();
    double texel = 2 * REACH / size;
    ShadowMap map =
        new ShadowMap(
            sun,
            view.draws(),
            size,
            new ShadowMap.Lookup(
                board.get(BIAS), board.get(SLOPE_BIAS) * texel, board.get(FILTER_WIDTH)));
    Environment.Lights lights =
        new Environment.Lights(
            sun.back(),
            new Vector3d(0.92, 0.85, 0.72),
            new Vector3d(0.18, 0.21, 0.28),
            new Vector3d(0.16, 0.14, 0.12),
            List.of(),
            map);
    view.setLights(lights);
    addVolume(view, sun);
    view.guide(board.get(SUN), new Vector3d(sun.back()).mul(REACH), Ink.ORANGE.dashed());
    view.handle(SUN, "sun", Ink.ORANGE);

    Sheet sheet = Sheet.of(board, board.area().slice(0.62, 1), -0.05, -0.14, 1.05, 1.14);
    sheet.view().setLights(lights);
    sheet.show(new Paint.ShadowDepths(), 0, 0, 1, 1);
    sheet.plot().box(0, 0, 1, 1, Ink.ORANGE.line(2));
    sheet.plot().text(new Vector2d(0.5, 1.07), "Map: dark is near", 14, Ink.TEXT);
    board.readout("A texel's side", texel, Ink.TEXT);
    ShadowProbe.draw(board, view, sheet.plot(), map);
  }

  /** A round floor with its top at y = 0, an arch, a ball and the exhibit. */
  private static void addCasters(Board board, Diorama view) {
    Ink stone = Ink.of(0xe6dfd2);
    Ink arch = Ink.of(0x6fa3c7);
    view.solid(Solids.cylinder(), place(0, -0.1, 0).scale(3.1, 0.1, 3.1), stone);
    view.solid(Solids.cylinder(), place(-1.7, 0.7, 0.1).scale(0.14, 0.7, 0.14), arch);
    view.solid(Solids.cylinder(), place(-1.7, 0.7, 1.5).scale(0.14, 0.7, 0.14), arch);
    view.solid(Solids.CUBE, place(-1.7, 1.5, 0.8).scale(0.22, 0.1, 1), arch);
    view.solid(Solids.sphere(), place(0.7, 0.45, 1.7).scale(0.45), Ink.of(0xe8b84a));

    List<Model.Part> parts = Exhibit.parts(board);
    double lowest = 0;
    for (Model.Part part : parts) {
      lowest = Math.min(lowest, part.mesh().vertices().bounds().min.y);
    }
    // A flat model would otherwise lie in the floor, and fight it for depth.
    Matrix4d standing = place(0.1, 0.01 - 0.9 * lowest, -0.8).scale(0.9);
    parts.forEach(part -> view.add(part.mesh(), standing, part.material()));
  }

  private static Matrix4d place(double x, double y, double z) {
    return new Matrix4d().translate(x, y, z);
  }

  /** At 90°, a parallel camera frames as much to each side as its target is far. */
  private static Camera sunCamera(Board board) {
    Vector3d eye = new Vector3d(board.get(SUN));
    if (eye.length() < 0.01) {
      board.hint("At the origin the sun has no direction, so it shines from straight above.");
      eye.set(0, 1, 0);
    } else if (eye.y <= 0) {
      board.hint("The sun has set: no light reaches the top of the floor.");
    }
    eye.mul(REACH / eye.length());
    return new Camera(
        eye, new Vector3d(), new Vector3d(0, 1, 0), 90, 0, 2 * REACH, Projection.ORTHOGRAPHIC);
  }

  /** The box that the map covers. Its face toward the sun is the map itself. */
  private static void addVolume(Diorama view, Camera sun) {
    ViewVolume volume = new ViewVolume(sun, 1);
    List<Vector3d> near = volume.section(0);
    List<Vector3d> far = volume.section(sun.far());
    view.outline(near, 2, Ink.ORANGE);
    view.sheet(near, Ink.ORANGE.faded(0.07).fill());
    view.outline(far, 1, Ink.EDGE);
    for (int i = 0; i < near.size(); i++) {
      view.line(near.get(i), far.get(i), 1, Ink.EDGE);
    }
  }
}
