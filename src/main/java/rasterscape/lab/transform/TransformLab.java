package rasterscape.lab.transform;

import java.util.List;
import rasterscape.lab.Lab;
import rasterscape.lab.lesson.LessonLab;

/** Matrices that move, turn and stretch things. */
public final class TransformLab {
  private TransformLab() {}

  public static Lab create() {
    return new LessonLab(
        "transform",
        "Transform",
        List.of(
            new Basic2dLesson(),
            new OrderLesson(),
            new HomogeneousLesson(),
            new Basic3dLesson(),
            new FramesLesson(),
            new CylinderLesson(),
            new NormalsLesson(),
            new RobotLesson()));
  }
}
