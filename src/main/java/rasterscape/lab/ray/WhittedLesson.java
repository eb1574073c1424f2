package rasterscape.lab.ray;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Scalars;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.format.Model;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Handle;
import rasterscape.lab.Readout;
import rasterscape.lab.ViewerSettings;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Exhibit;
import rasterscape.lab.lesson.Lesson;
import rasterscape.ray.PixelRays;
import rasterscape.ray.World;
import rasterscape.scene.Material;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;
import rasterscape.scene.Tracing;
import rasterscape.settings.PixelType;
import rasterscape.settings.PointType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Shadows, mirrors and glass, with the rays of one pixel seen from outside. */
final class WhittedLesson extends Lesson {
  private static final PointType PLACES = PointType.within(20);

  private static final Setting<Vector2dc> SIGHT =
      Setting.of(
          "sight",
          PLACES,
          "0.4,0.16",
          "Chosen pixel",
          "Its place, right and up from the middle. The field of view reaches from -1 to 1.");
  private static final Setting<Vector3dc> OUTSIDE =
      Setting.vector(
          "outside-eye", 8.6, 3.6, 3.4, "Outside eye", "From where the rays are looked at.");
  private static final Setting<Coat> COAT =
      Setting.choice(
          "model-finish",
          Coat.values(),
          Coat.GLASS,
          "Made of",
          "The ball in front, or your model. Only a model has materials of its own: the"
              + " ball is then plastic.");

  /** Where the ball or the model stands, and its radius. */
  private static final Vector3dc PLACE = new Vector3d(0.75, 0, 1.1);

  private static final double RADIUS = 0.75;

  /** The outside view goes around this point, between the ball and the camera. */
  private static final Vector3dc MIDWAY = new Vector3d(0.75, 0.85, 2.2);

  /** What the thing in front is made of. */
  enum Coat {
    GLASS,
    METAL,
    OWN
  }

  WhittedLesson() {
    super(
        Readout.Place.BESIDE,
        new Preset(
            "whitted",
            "Whitted",
            "eye=1.1,1.9,5.6&target=0.2,0.65,0&fov=35&samples=1&depth=4",
            "A ray goes from the eye through each pixel. Its hit sends a shadow ray to the sun, a"
                + " mirror sends one more ray on, and glass two. What all rays of this tree add is"
                + " the pixel's color.",
            "Click a shadow, the mirror ball and the rim of the glass, and drag the outside view"
                + " around. Then lower the depth: a ray needs 2 to get through the glass.",
            Section.of("Rays", Stage.DEPTH, Stage.SHADOWS, Stage.INDEX, COAT, Exhibit.MODEL),
            Section.of("Pixel", SIGHT, Stage.SAMPLES, OUTSIDE),
            Diorama.VIEW));
  }

  @Override
  protected void draw(Board board) {
    board.idleIf(board.get(COAT) != Coat.GLASS, Stage.INDEX);
    Rect area = board.area();
    boolean stacked = area.width() < 1.5 * area.height();
    Rect second = stacked ? area.part(0, 0.5, 1, 1) : area.part(0.503, 0, 1, 1);
    // It is wide enough for the camera at any shape. It comes first, so the keys turn it.
    double halfHeight = 0.5 / Scalars.clamp(second.width() / second.height(), 1.2, 2);
    Diorama outside =
        board.orbit(second, OUTSIDE, MIDWAY, 2 * Math.toDegrees(Math.atan(halfHeight)));
    Diorama view = board.orbit(stacked ? area.part(0, 0, 1, 0.5) : area.part(0, 0, 0.497, 1));
    Stage.stillLife(view, 0, true);
    addExhibit(board, view);
    Stage.daylight(outside);
    view.draws().forEach(outside::add);
    Tracing tracing =
        Tracing.whitted(
            board.get(Stage.SHADOWS), board.get(Stage.DEPTH).intValue(), Stage.sampling(board));
    view.trace(tracing, 0);
    board.diagram().caption(view.area(), "Ray traced: click a pixel", Ink.TEXT);

    Pane pane = board.pane(view);
    Vector2d pixel = choosePixel(board, view, pane);
    RayDrawing drawing = new RayDrawing(outside);
    drawing.camera(view);
    World world = board.world(view);
    if (world == null) {
      board.readout("Rays", "waiting for the model", Ink.TEXT);
      return;
    }
    int x = (int) pixel.x;
    int y = (int) pixel.y;
    PixelRays rays = new PixelRays(pane.scene(), tracing, world, x, y);
    drawing.tree(board, rays, "Rays of pixel " + (pane.left() + x) + ", " + (pane.top() + y));
  }

  private static void addExhibit(Board board, Diorama view) {
    Coat coat = board.get(COAT);
    Material material =
        switch (coat) {
          case GLASS -> Stage.glass(0xf4fffb, board.get(Stage.INDEX));
          case METAL -> Stage.metal(0xf0b090);
          case OWN -> Stage.plastic(0x2fa37c);
        };
    if (Exhibit.model(board) == null) {
      Stage.ball(view, PLACE.x(), PLACE.z(), RADIUS, material);
      return;
    }
    List<Model.Part> parts = Exhibit.parts(board);
    double lowest = 0;
    for (Model.Part part : parts) {
      lowest = Math.min(lowest, part.mesh().vertices().bounds().min.y);
    }
    // A hair above the floor, which a flat underside would fight with.
    Matrix4d standing =
        new Matrix4d().translate(PLACE).scale(RADIUS).translate(0, 0.002 - lowest, 0);
    for (Model.Part part : parts) {
      view.add(part.mesh(), standing, coat == Coat.OWN ? part.material() : material);
    }
  }

  /**
   * Marks the chosen pixel, and tells its center in the pane. The inspector's pixel comes first.
   */
  private static Vector2d choosePixel(Board board, Diorama view, Pane pane) {
    Scene scene = pane.scene();
    double unit =
        scene.camera().focalLengthInPixels(scene.height())
            * Math.tan(Math.toRadians(board.get(CameraSettings.FOV)) / 2);
    Vector2dc middle = new Vector2d(scene.width() / 2.0, scene.height() / 2.0);
    Vector2dc sight = board.get(SIGHT);
    PixelType.Pick pick = board.inspected();
    Vector2d pixel =
        centerOfPixel(
            scene,
            pane.contains(pick.x(), pick.y())
                ? new Vector2d(pick.x() - pane.left(), pick.y() - pane.top())
                : new Vector2d(sight.x(), -sight.y()).mul(unit).add(middle));
    Plot pixels = board.pixels(pane);
    pixels.circle(pixel, 7, Ink.PAPER.line(5));
    pixels.circle(pixel, 7, Ink.TEXT.line(2));
    Handle.Move choose =
        (now, to) -> {
          Vector2d place = centerOfPixel(scene, to).sub(middle).mul(1 / unit);
          return now.with(SIGHT, PLACES.snap(new Vector2d(place.x, -place.y), 0.0001))
              .without(ViewerSettings.PIXEL);
        };
    board.chooser(pixels, view.area(), pixel, SIGHT.label(), choose);
    return pixel;
  }

  private static Vector2d centerOfPixel(Scene scene, Vector2dc near) {
    return new Vector2d(
        Scalars.clamp(Math.floor(near.x()), 0, scene.width() - 1) + 0.5,
        Scalars.clamp(Math.floor(near.y()), 0, scene.height() - 1) + 0.5);
  }
}
