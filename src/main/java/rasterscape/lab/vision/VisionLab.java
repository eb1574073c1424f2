package rasterscape.lab.vision;

import java.util.List;
import rasterscape.lab.Lab;
import rasterscape.lab.lesson.LessonLab;

/** The eye's receptors, and what it makes of their signals. */
public final class VisionLab {
  private VisionLab() {}

  public static Lab create() {
    return new LessonLab(
        "vision",
        "Vision",
        List.of(
            new ConesLesson(),
            new MetamersLesson(),
            new DeficiencyLesson(),
            new FoveaLesson(),
            new ConstancyLesson(),
            new IllusionsLesson(),
            new DepthCuesLesson()));
  }
}
