package rasterscape.lab.curve;

import java.util.List;
import rasterscape.lab.Lab;
import rasterscape.lab.lesson.LessonLab;

/** Curves from control points. */
public final class CurveLab {
  private CurveLab() {}

  public static Lab create() {
    return new LessonLab("curve", "Curves", List.of(new BezierLesson()));
  }
}
