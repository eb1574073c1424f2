package rasterscape.lab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.BadInputException;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Scalars;
import rasterscape.camera.Camera;
import rasterscape.diagram.Diagram;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Figure;
import rasterscape.lab.Formula;
import rasterscape.lab.Handle;
import rasterscape.lab.Orbit;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.ViewerSettings;
import rasterscape.ray.World;
import rasterscape.ray.Worlds;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;
import rasterscape.settings.Names;
import rasterscape.settings.NumberType;
import rasterscape.settings.PixelType;
import rasterscape.settings.PointType;
import rasterscape.settings.PolygonType;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/**
 * What a lesson draws on: a diagram, any number of {@link Diorama}s under it, handles, readouts and
 * hints.
 */
public final class Board {
  /** A picture that is larger both ways shows a board of this size, magnified. */
  static final double USUAL_WIDTH = 900;

  static final double USUAL_HEIGHT = 500;

  /** A picture that is smaller either way shows a board of this size, reduced. */
  private static final double LEAST_WIDTH = 340;

  private static final double LEAST_HEIGHT = 260;

  /** The side of the square in which a handle can be taken hold of, in pixels. */
  private static final double GRIP = 30;

  /** How far an arrow key moves a {@link #chooser}, in pixels. */
  private static final double CHOOSER_STEP = 2;

  final List<Readout> readouts = new ArrayList<>();
  final List<String> hints = new ArrayList<>();
  final List<Setting<?>> idle = new ArrayList<>();
  private final Settings settings;
  private final Diagram diagram;
  private final List<Diorama> dioramas = new ArrayList<>();
  private final List<Handle> handles = new ArrayList<>();
  private final List<Orbit> orbits = new ArrayList<>();
  private final Worlds worlds;

  // The size of the picture under the diagram, in its own pixels.
  private final int columns;
  private final int rows;

  private Stepper stepper = Stepper.NONE;

  Board(Settings settings, double width, double height, double density, Worlds worlds) {
    double zoom =
        Math.min(
            Math.max(1, Math.min(width / USUAL_WIDTH, height / USUAL_HEIGHT)),
            Math.min(width / LEAST_WIDTH, height / LEAST_HEIGHT));
    boolean dark = settings.get(ViewerSettings.THEME) == ViewerSettings.Theme.DARK;
    this.settings = settings;
    this.worlds = worlds;
    this.columns = Math.max(1, (int) (width * density + 0.5));
    this.rows = Math.max(1, (int) (height * density + 0.5));
    this.diagram = new Diagram(width / zoom, height / zoom, dark);
  }

  public Settings settings() {
    return settings;
  }

  public <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }

  public Diagram diagram() {
    return diagram;
  }

  /** The whole picture. */
  public Rect area() {
    return diagram.area();
  }

  /**
   * The picture without its margins, and without the foot on which the page says how to work it.
   */
  public Rect sheet() {
    return area().inset(8, 6, 8, 24);
  }

  /** Gives the stepper the steps from 0 to {@code last}, and tells the present one. */
  public int step(int last) {
    stepper = new Stepper(Math.min(Math.floor(get(Stepper.STEP)), last), last, false);
    return (int) stepper.step();
  }

  /** Like {@link #step}, for a lesson that also has pictures between its steps. */
  public double smoothStep(int last) {
    stepper = new Stepper(Math.min(get(Stepper.STEP), last), last, true);
    return stepper.step();
  }

  /**
   * A view in 3D through a camera. Its area has to be a fixed share of the board, with no margins
   * in pixels, since a scene may depend on the picture's shape but not on its size.
   */
  public Diorama diorama(Rect area, Camera camera) {
    Diorama diorama = new Diorama(this, area, camera);
    dioramas.add(diorama);
    return diorama;
  }

  /** A view in 3D that the learner can go around, by the settings of {@link Diorama#VIEW}. */
  public Diorama orbit(Rect area) {
    return orbit(area, CameraSettings.EYE, get(CameraSettings.TARGET), get(CameraSettings.FOV));
  }

  /** A view in 3D from an eye that the learner can carry around a point. */
  public Diorama orbit(Rect area, Setting<Vector3dc> eye, Vector3dc center, double fovDegrees) {
    orbits.add(new Orbit(area, eye, get(eye), center));
    // An area that is narrower than 6:5 sees more above and below, and so loses nothing at its
    // sides.
    double widening = Math.max(1, 1.2 * area.height() / area.width());
    double fov = 2 * Math.toDegrees(Math.atan(Math.tan(Math.toRadians(fovDegrees) / 2) * widening));
    double distance = Math.max(1, get(eye).distance(center));
    return diorama(
        area,
        new Camera(
            get(eye), center, new Vector3d(0, 1, 0), fov, distance / 20, distance * 20 + 50));
  }

  /** A diorama in the picture's very pixels. Only the figure and the readouts may go by it. */
  public Pane pane(Diorama diorama) {
    double scale = density();
    Rect area = diorama.area();
    int left = Math.min((int) (area.left() * scale + 0.501), columns - 1);
    int top = Math.min((int) (area.top() * scale + 0.501), rows - 1);
    int right = Scalars.clamp((int) (area.right() * scale + 0.501), left + 1, columns);
    int bottom = Scalars.clamp((int) (area.bottom() * scale + 0.501), top + 1, rows);
    return new Pane(left, top, diorama.scene(right - left, bottom - top));
  }

  /** How many of the screen's own pixels lie along one of the diagram's. */
  public double density() {
    return columns / area().width();
  }

  /** The pixel of the picture that the inspector explains, if any. */
  public PixelType.Pick inspected() {
    PixelType.Pick pick = get(ViewerSettings.PIXEL);
    return pick.isNone() ? pick : pick.in(columns, rows);
  }

  /** A new top layer whose units are the pixels of a diorama's {@link #pane}, with y down. */
  public Plot pixels(Pane pane) {
    return diagram.graph(
        area(), -pane.left(), rows - pane.top(), columns - pane.left(), -pane.top());
  }

  /** A diorama's draws, ready for rays. Null while they are not, or if no figure is wanted. */
  public @Nullable World world(Diorama diorama) {
    return worlds.of(diorama.draws());
  }

  /** Lets a point be dragged. It moves in multiples of {@code step}, in the plot's units. */
  public void handle(Plot plot, Setting<Vector2dc> point, double step, Ink ink) {
    PointType type = (PointType) point.type();
    handle(
        plot,
        get(point),
        point.label(),
        step,
        ink,
        (now, to) -> now.with(point, type.snap(to, step)));
  }

  /** Lets a number be dragged along x: from a knob at a height, or from any press in the plot. */
  public void slider(Plot plot, Setting<Double> number, double y, double step, Ink ink) {
    NumberType type = (NumberType) number.type();
    magnet(
        plot,
        new Vector2d(get(number), y),
        number.label(),
        step,
        ink,
        (now, to) -> now.with(number, type.clamp(Decimals.snap(to.x(), step))));
  }

  /** Lets each corner of a polygon be dragged, in multiples of {@code step}. */
  public void handles(Plot plot, Setting<List<Vector2dc>> polygon, double step, Ink ink) {
    PointType type = ((PolygonType) polygon.type()).corner();
    List<Vector2dc> corners = get(polygon);
    for (int i = 0; i < corners.size(); i++) {
      int index = i;
      Handle.Move move =
          (now, to) -> {
            List<Vector2dc> moved = new ArrayList<>(corners);
            moved.set(index, type.snap(to, step));
            return now.with(polygon, moved);
          };
      handle(plot, corners.get(i), "Corner " + (i + 1), step, ink, move);
    }
  }

  /**
   * Draws a knob that can be dragged within a plot. All is in the plot's units, and so is the place
   * that {@code move} is given. That has to round what it sets, so that links stay short.
   *
   * @param keyStep how far an arrow key moves it
   */
  public void handle(
      Plot plot, Vector2dc at, String label, double keyStep, Ink ink, Handle.Move move) {
    handle(plot, at, label, keyStep, ink, move, null);
  }

  /** Like {@link #handle}, for a knob that also comes to any press in its plot. */
  public void magnet(
      Plot plot, Vector2dc at, String label, double keyStep, Ink ink, Handle.Move move) {
    handle(plot, at, label, keyStep, ink, move, plot.area());
  }

  /**
   * Lets a point follow a pointer that hovers or taps in a plot, and the arrow keys. The lesson
   * marks the point itself. Where there is nothing to point at, {@code move} changes nothing.
   */
  public void hover(Plot plot, Vector2dc at, String label, double keyStep, Handle.Move move) {
    Rect area = plot.area();
    Vector2d place = plot.toPixels(at);
    Rect box = Rect.around(area.contains(place) ? place : area.at(0.5, 0.5), GRIP, GRIP);
    Handle.Move inPixels = (now, to) -> move.to(now, plot.fromPixels(to));
    handles.add(new Handle(label, box, keyStep * plot.unit(), area, Handle.Grip.HOVER, inPixels));
  }

  /** Lets a press in an area choose the very place of it. The lesson marks the place itself. */
  public void chooser(Plot plot, Rect area, Vector2dc at, String label, Handle.Move move) {
    Rect box = Rect.around(plot.toPixels(at), GRIP, GRIP);
    Handle.Move inPixels = (now, to) -> move.to(now, plot.fromPixels(to));
    handles.add(new Handle(label, box, CHOOSER_STEP, area, Handle.Grip.CHOOSE, inPixels));
  }

  /** Makes a button of something that the lesson has drawn. */
  public void button(Rect box, String label, UnaryOperator<Settings> press) {
    handles.add(
        new Handle(label, box, 0, null, Handle.Grip.DRAG, (now, place) -> press.apply(now)));
  }

  /** Draws a button with its name on it. */
  public void key(Rect box, String name, boolean pressed, UnaryOperator<Settings> press) {
    Plot plot = diagram.overlay(box.inset(-2));
    plot.box(box, pressed ? Ink.BLUE.fill() : new Pen(Ink.EDGE, 1, false, Ink.PAPER));
    plot.text(box.at(0.5, 0.5), name, 14, pressed ? Ink.PAPER : Ink.TEXT);
    button(box, name, press);
  }

  /** Says at the top of the picture what it shows, or what the present step does. */
  public void caption(String text) {
    diagram.caption(area(), text, Ink.TEXT);
  }

  /** Says in a sentence what is wrong with the input, and what is shown in its place. */
  public void hint(String sentence) {
    hints.add(sentence);
  }

  /** Takes the controls of some settings away, in a mode in which they have no effect. */
  public void idleIf(boolean inThatMode, Setting<?>... unused) {
    if (inThatMode) {
      idle.addAll(List.of(unused));
    }
  }

  public void readout(String label, String text, Ink ink) {
    readouts.add(new Readout.Text(label, text, ink));
  }

  public void readout(String label, double value, Ink ink) {
    readout(label, Decimals.brief(value), ink);
  }

  /** Adds an empty formula, to be written on. */
  public Formula formula(String label) {
    Formula formula = new Formula(label);
    readouts.add(formula);
    return formula;
  }

  /** Shows an algorithm, from a text block, with one line marked: from 0, or -1 for none. */
  public void listing(String label, String lines, int current) {
    readouts.add(new Readout.Listing(label, Names.split(lines.trim(), '\n'), current));
  }

  /** Adds an empty table, to be filled. Spaces part its heads. */
  public Readout.Table table(String label, String heads) {
    Readout.Table table = new Readout.Table(label, Names.split(heads, ' '), new ArrayList<>());
    readouts.add(table);
    return table;
  }

  Figure figure() {
    return new Figure(diagram, !dioramas.isEmpty(), handles, orbits, stepper);
  }

  /** The dioramas as one scene: as its panes, unless one fills the board. */
  Scene scene() {
    if (dioramas.isEmpty()) {
      throw new BadInputException(
          "The "
              + settings.preset().name()
              + " preset shows a diagram here, which has no pixels to explain.");
    }
    List<Pane> panes = Lists.map(dioramas, this::pane);
    Scene first = panes.get(0).scene();
    return first.width() == columns && first.height() == rows
        ? first.withPanes(panes.subList(1, panes.size()))
        : new Diorama(this, area(), first.camera()).scene(columns, rows).withPanes(panes);
  }

  private void handle(
      Plot plot,
      Vector2dc at,
      String label,
      double keyStep,
      Ink ink,
      Handle.Move move,
      @Nullable Rect reach) {
    Vector2d place = plot.toPixels(at);
    if (plot.area().contains(place)) {
      plot.circle(at, 11, ink.faded(0.2).fill());
      plot.circle(at, 6, new Pen(Ink.PAPER, 1.5, false, ink));
      diagram.keepClear(Rect.around(place, 16, 16));
      // A knob stays inside its plot, so that it cannot be lost.
      Handle.Move inPixels =
          (now, to) -> move.to(now, plot.fromPixels(plot.area().inset(8).clamp(to)));
      handles.add(
          new Handle(
              label,
              Rect.around(place, GRIP, GRIP),
              keyStep * plot.unit(),
              reach,
              Handle.Grip.DRAG,
              inPixels));
    }
  }
}
