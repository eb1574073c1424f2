package rasterscape.lab.shading;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.camera.Camera;
import rasterscape.diagram.Axes;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Exhibit;
import rasterscape.lab.lesson.Lesson;
import rasterscape.scene.Environment;
import rasterscape.scene.Finish;
import rasterscape.scene.Lamp;
import rasterscape.scene.Material;
import rasterscape.settings.NumberType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.shading.Brdf;
import rasterscape.shading.Reflectance;

/** GGX beside Blinn: their lobes, their looks and their energy, with the facets and Fresnel. */
final class BrdfLesson extends Lesson {
  private static final Setting<Double> ROUGHNESS =
      Setting.number(
          "roughness",
          0.25,
          0.05,
          0.9,
          "",
          "Roughness",
          "GGX's α, the typical slope of a facet. Blinn gets the exponent 2/α² − 2, and"
              + " the same peak head-on.");
  private static final Setting<Double> INCIDENCE =
      Setting.number(
          "incidence",
          35,
          0,
          88,
          "°",
          "Light's angle",
          "From the normal. On the shapes, the highlight lies where the light arrives at"
              + " this angle.");
  private static final Setting<Double> HEAD_ON =
      new Setting<>(
          "reflectance",
          NumberType.logarithmic(0.02, 1, ""),
          0.06,
          "Head-on reflectance",
          "F₀: 0.02 for water, about 0.05 for glass and plastic, and 0.5 to 1 for metals.");

  private static final List<String> NAMES = List.of("GGX", "Blinn");
  private static final List<Ink> INKS = List.of(Ink.BLUE, Ink.PURPLE);

  BrdfLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "brdf",
            "BRDF",
            "shape=knot&eye=0,0.5,5&surface-color=1c5a66",
            "A BRDF says how much light from one direction leaves in another. GGX builds"
                + " it from tiny mirrors that tilt, hide each other, and reflect more at a"
                + " glancing angle. Blinn's lobe has the same peak head-on, but no long tail and"
                + " no Fresnel.",
            "Drag the light down to 70°, and GGX flares up at the rim. At 88°, with a reflectance of"
                + " 1, Blinn gives back more light than it gets.",
            Section.of("Surface", ROUGHNESS, INCIDENCE, HEAD_ON, Exhibit.SHAPE, Surface.COLOR),
            Section.of("View", CameraSettings.EYE),
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    double roughness = board.get(ROUGHNESS);
    double shininess = Brdf.shininess(roughness);
    double headOn = board.get(HEAD_ON);
    Vector3dc color = Surface.color(board, Surface.COLOR);
    List<Material> materials =
        List.of(
            Surface.material(color, headOn, shininess, Finish.Highlight.GGX),
            Surface.material(
                color, headOn / (4 * roughness * roughness), shininess, Finish.Highlight.BLINN));
    Vector3dc toLight = Surface.direction(-board.get(INCIDENCE));
    Rect all = board.area();
    for (int i = 0; i < 2; i++) {
      shape(board, all.part(0.46 + 0.27 * i, 0, 0.73 + 0.27 * i, 0.56), materials.get(i), i);
      double percent = 100 * new Reflectance(materials.get(i)).energy(toLight);
      board.readout(
          NAMES.get(i) + "'s lobe holds",
          Decimals.fixed(percent, 1)
              + "% of the light"
              + (percent > 100.05 ? ": more than came in" : ""),
          INKS.get(i));
    }
    board.readout("Blinn's exponent", shininess, Ink.PURPLE);
    lobes(board, all.part(0, 0, 0.46, 0.56), materials, toLight);
    Facets.draw(board.diagram(), all.part(0, 0.56, 0.46, 0.92), roughness, toLight);
    fresnel(board, all.part(0.46, 0.56, 1, 0.92), headOn, toLight);
    board.formula("GGX: facets D, unhidden share G").text("BRDF = D·G·F / (4 N·L N·V)", Ink.BLUE);
  }

  /** The sun stands twice the angle of incidence from the eye, so that H lies between. */
  private static void shape(Board board, Rect area, Material material, int model) {
    Diorama view = board.orbit(area.part(0, 0.13, 0.98, 1), CameraSettings.EYE, new Vector3d(), 24);
    Camera camera = view.camera();
    Vector3dc sun = Surface.direction(2 * board.get(INCIDENCE));
    Vector3dc toSun =
        camera
            .back()
            .mul(sun.y())
            .fma(-0.6 * sun.x(), camera.right())
            .fma(0.8 * sun.x(), camera.trueUp());
    // A weak lamp at the eye keeps the shape in sight when the sun is behind it.
    Vector3dc dim = new Vector3d(0.3);
    view.setLights(
        new Environment.Lights(
            toSun,
            new Vector3d(2.5),
            dim,
            dim,
            List.of(new Lamp(camera.back(), true, dim, dim)),
            null));
    view.setBackdrop(Surface.NIGHT);
    view.add(Exhibit.mesh(board.get(Exhibit.SHAPE)), new Matrix4d(), material);
    board.diagram().caption(area, NAMES.get(model), INKS.get(model));
  }

  /** How much of the highlight leaves in each direction of the light's plane, to one scale. */
  private static void lobes(Board board, Rect area, List<Material> materials, Vector3dc toLight) {
    List<List<Vector2d>> lobes = new ArrayList<>();
    double peak = 0;
    for (Material material : materials) {
      Reflectance reflectance = new Reflectance(material);
      List<Vector2d> lobe = new ArrayList<>();
      for (int degrees = -90; degrees <= 90; degrees++) {
        Vector3dc toEye = Surface.direction(degrees);
        double light = reflectance.toward(toLight, toEye) * toEye.y();
        peak = Math.max(peak, light);
        lobe.add(new Vector2d(toEye.x(), toEye.y()).mul(light));
      }
      lobe.add(new Vector2d());
      lobes.add(lobe);
    }
    Plot plot = board.diagram().plot(area, -1.45, -0.08, 1.3, 1.3);
    for (int i = 0; i < lobes.size(); i++) {
      for (Vector2d point : lobes.get(i)) {
        point.mul(1 / peak);
      }
      plot.polygon(lobes.get(i), i == 0 ? Ink.BLUE.wash() : new Pen(Ink.PURPLE, 2, true, null));
    }
    plot.line(-1.1, 0, 1.1, 0, Ink.EDGE.line(3));
    plot.line(0, 0, -toLight.x(), toLight.y(), Ink.EDGE.dashed());
    Surface.arrow(plot, Reflectance.NORMAL, 0.8, "N", Ink.GREEN);
    Surface.turn(
        board, plot, Surface.arrow(plot, toLight, 1, "L", Ink.ORANGE), INCIDENCE, -1, Ink.ORANGE);
    board.diagram().caption(area, "Lobes (Blinn dashed)", Ink.TEXT);
    board.readout("Peak of the plot", peak, Ink.TEXT);
  }

  private static void fresnel(Board board, Rect area, double headOn, Vector3dc toLight) {
    Plot graph = board.diagram().graph(area.inset(Axes.LEFT_MARGIN, 28, 16, 24), 0, 0, 90, 1);
    Axes.frame(graph, "", "Fresnel's F by angle");
    List<Vector2dc> curve = new ArrayList<>();
    for (int degrees = 0; degrees <= 90; degrees += 2) {
      curve.add(new Vector2d(degrees, Brdf.schlick(headOn, Surface.direction(degrees).y)));
    }
    graph.polyline(curve, Ink.TEAL.line(2.5));
    double share = Brdf.schlick(headOn, toLight.y());
    graph.dot(new Vector2d(board.get(INCIDENCE), share), Ink.ORANGE);
    board
        .formula("Fresnel, after Schlick")
        .text("F = F₀ + (1 − F₀)(1 − cos θ)⁵ =")
        .number(share, Ink.TEAL);
  }
}
