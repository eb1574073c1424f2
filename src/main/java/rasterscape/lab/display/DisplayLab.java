package rasterscape.lab.display;

import java.util.List;
import rasterscape.lab.Lab;
import rasterscape.lab.lesson.LessonLab;

/** From a frame to the screen. */
public final class DisplayLab {
  private DisplayLab() {}

  public static Lab create() {
    return new LessonLab(
        "display", "Display", List.of(new GammaLesson(), new BuffersLesson(), new VsyncLesson()));
  }
}
