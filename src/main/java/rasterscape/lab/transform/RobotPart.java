package rasterscape.lab.transform;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.scene.Node;
import rasterscape.settings.Names;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** The parts of the robot, with each parent before its children. Left is the robot's own left. */
enum RobotPart {
  BODY(null, 0, 0, 30, 1, 2),
  HEAD(BODY, 0, 2, -15, 0.65, 0.6),
  LEFT_UPPER_ARM(BODY, 1, 1.75, -90, 0.25, 1),
  LEFT_FOREARM(LEFT_UPPER_ARM, 0, 2, -90, 0.2, 0.9),
  RIGHT_UPPER_ARM(BODY, -1, 1.75, 80, 0.25, 1),
  RIGHT_FOREARM(RIGHT_UPPER_ARM, 0, 2, -70, 0.2, 0.9),
  LEFT_THIGH(BODY, 0.55, -2, -150, 0.35, 0.9),
  LEFT_SHIN(LEFT_THIGH, 0, 1.8, -50, 0.28, 0.9),
  RIGHT_THIGH(BODY, -0.55, -2, 135, 0.35, 0.9),
  RIGHT_SHIN(RIGHT_THIGH, 0, 1.8, 15, 0.28, 0.9);

  static final Setting<Vector3dc> POSITION =
      Setting.vector(
          "body-position", 0, 5.7, 0, "Body position", "The translation in the body's T.");

  final String title;

  @SuppressWarnings("ImmutableEnumChecker") // A setting never changes.
  final Setting<Double> angle;

  private final @Nullable RobotPart parent;
  private final double jointX;
  private final double jointY;
  private final double halfWidth;
  private final double halfLength;

  /** The joint is in the parent's frame. From there, the part runs along its own y axis. */
  RobotPart(
      @Nullable RobotPart parent,
      double jointX,
      double jointY,
      double degrees,
      double halfWidth,
      double halfLength) {
    String name = Names.normalize(name());
    this.title = name().charAt(0) + name.substring(1).replace('-', ' ');
    this.angle =
        Props.angle(name + "-angle", degrees, title, "Its turn about z, in its parent's frame.");
    this.parent = parent;
    this.jointX = jointX;
    this.jointY = jointY;
    this.halfWidth = halfWidth;
    this.halfLength = halfLength;
  }

  /** This part and all that hang on it, in the pose that the settings give. */
  Node<RobotPart> node(Settings settings) {
    List<Node<RobotPart>> children = new ArrayList<>();
    for (RobotPart part : values()) {
      if (part.parent == this) {
        children.add(part.node(settings));
      }
    }
    Vector3dc joint = this == BODY ? settings.get(POSITION) : new Vector3d(jointX, jointY, 0);
    return new Node<>(
        this,
        new Matrix4d().translation(joint).rotateZ(Math.toRadians(settings.get(angle))),
        new Matrix4d()
            .translate(0, this == BODY ? 0 : halfLength, 0)
            .scale(halfWidth, halfLength, halfWidth),
        children);
  }

  /** How far from its joint the part is taken hold of. The body's end is the head's joint. */
  double grip() {
    return this == BODY ? 1.4 : 2 * halfLength;
  }
}
