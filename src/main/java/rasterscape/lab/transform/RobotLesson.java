package rasterscape.lab.transform;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector3d;
import rasterscape.base.Lists;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Points;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Solids;
import rasterscape.scene.Node;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** A robot of {@link RobotPart}s, beside its tree of {@link Node}s. */
final class RobotLesson extends Lesson {
  private static final Setting<RobotPart> CHOSEN =
      Setting.choice(
          "node",
          RobotPart.values(),
          RobotPart.LEFT_UPPER_ARM,
          "Node",
          "The node whose matrices are shown.");
  private static final Setting<Double> ROBOTS =
      Setting.integer("robots", 1, 1, 36, "Robots", "How many times the same tree is drawn.");

  /** The share of the picture's width that the tree takes. */
  private static final double TREE = 0.32;

  /** The distance between neighbors in the crowd. */
  private static final double SPACING = 9;

  /** Sets the others off from the robot that has the knobs. */
  private static final Ink CROWD = Ink.of(0xcfe8dc);

  RobotLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "robot",
            "Robot",
            "eye=6,9,27&target=0,5,0&fov=26",
            "Every part is the same cube. A node's T places its joint in its parent's frame,"
                + " and its children inherit it. Its E gives the cube its shape and is not"
                + " inherited, or the body's stretch would distort the arms.",
            "Choose the left forearm, and drag the knob at its elbow: its W changes, but its T"
                + " does not. Then add robots.",
            Section.of("Robot", CHOSEN, ROBOTS, RobotPart.POSITION),
            new Section("Joints", Lists.map(List.of(RobotPart.values()), part -> part.angle)),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    RobotPart chosen = board.get(CHOSEN);
    Node<RobotPart> robot = RobotPart.BODY.node(board.settings());
    List<Node.Placed<RobotPart>> parts = robot.place(new Matrix4d());
    Diorama view = board.orbit(board.area().part(TREE, 0, 1, 1));
    view.floor(5);
    for (int i = 0; i < board.get(ROBOTS); i++) {
      // Rows of 1, 3, 5 and so on, each behind the last.
      int row = (int) Math.sqrt(i);
      Matrix4d stand = new Matrix4d().translate(SPACING * (i - row * row - row), 0, -SPACING * row);
      for (Node.Placed<RobotPart> placed : robot.place(stand)) {
        Ink ink =
            placed.node().part() == chosen
                ? Ink.of(0xf09030)
                : placed.path().contains(chosen) ? Props.CLAY : Ink.of(0xa9b8c9);
        view.solid(Solids.CUBE, placed.worldFromMesh(), i == 0 ? ink : CROWD);
      }
    }
    view.handle(RobotPart.POSITION, "", Ink.PURPLE);
    for (Node.Placed<RobotPart> placed : parts) {
      RobotPart part = placed.node().part();
      Props.slider(
          board,
          view,
          part.angle,
          1,
          Ink.BLUE,
          degrees -> {
            double turn = Math.toRadians(degrees - board.get(part.angle));
            return new Vector3d(-Math.sin(turn), Math.cos(turn), 0)
                .mul(part.grip())
                .mulPosition(placed.worldFromNode());
          });
      if (part == chosen) {
        showNode(board, view, placed);
      }
    }
    drawTree(board, parts);
  }

  private static void showNode(Board board, Diorama view, Node.Placed<RobotPart> placed) {
    Matrix4dc world = placed.worldFromNode();
    // Over the scene, since the part would hide its own axes.
    for (int axis = 0; axis < 2; axis++) {
      Vector3d tip = new Vector3d().setComponent(axis, 1.3).mulPosition(world);
      view.overlay()
          .arrow(
              view.project(new Vector3d().mulPosition(world)),
              view.project(tip),
              Ink.XYZ.get(axis));
      view.label(tip, axis == 0 ? "x" : "y", Ink.XYZ.get(axis));
    }
    board.caption(
        "W = " + String.join(" · ", Lists.map(placed.path(), part -> "T(" + part.title + ")")));
    board.formula("").matrix("T: inherited", Ink.BLUE, placed.node().transform());
    board.formula("").matrix("E: not inherited", Ink.ORANGE, placed.node().shape());
    board.formula("").matrix("W: world from node", Ink.TEXT, world).inkColumns(Ink.XYZ);
    board.formula("").matrix("W · E: draws the cube", Ink.TEXT, placed.worldFromMesh());
  }

  /** A row for each node, indented under its parent. */
  private static void drawTree(Board board, List<Node.Placed<RobotPart>> parts) {
    Rect area = board.area().part(0, 0, TREE, 1).inset(6, 44, 0, 30);
    Plot plot = board.diagram().overlay(board.area());
    double height = area.height() / parts.size();
    double size = Math.min(Label.USUAL, area.width() / 10);
    double indent = area.width() / 10;
    // The bottom of the latest row at each depth.
    double[] bottoms = new double[parts.size()];
    for (int i = 0; i < parts.size(); i++) {
      RobotPart part = parts.get(i).node().part();
      int depth = parts.get(i).path().size() - 1;
      Rect box =
          new Rect(
              area.left() + depth * indent,
              area.top() + i * height,
              8.8 * indent - (depth > 1 ? indent : 0),
              height);
      Rect face = box.inset(0, 2, 0, 2);
      Vector2d middle = box.at(0, 0.5);
      bottoms[depth] = face.bottom();
      if (depth > 0) {
        double stem = middle.x - indent / 2;
        plot.polyline(
            Points.flat(stem, bottoms[depth - 1], stem, middle.y, middle.x, middle.y),
            Ink.EDGE.line(1.5));
      }
      boolean chosen = part == board.get(CHOSEN);
      plot.box(
          face.left(),
          face.top(),
          face.right(),
          face.bottom(),
          chosen ? Ink.ORANGE.wash() : Ink.WELL.fill());
      plot.text(box.at(0.5, 0.5), part.title, size, Ink.TEXT);
      board.button(box, "Choose " + part.title, now -> now.with(CHOSEN, part));
    }
  }
}
