package rasterscape.lab.ray;

import java.util.List;
import rasterscape.lab.Lab;
import rasterscape.lab.lesson.LessonLab;

/** Pictures made by following rays, one pixel at a time. */
public final class RayLab {
  private RayLab() {}

  public static Lab create() {
    return new LessonLab(
        "ray",
        "Ray",
        List.of(
            new IntersectLesson(),
            new WhittedLesson(),
            new SamplingLesson(),
            new SoftShadowsLesson(),
            new FocusLesson(),
            new MotionLesson(),
            new VersusLesson(),
            new GlobalLesson()));
  }
}
