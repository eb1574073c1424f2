package rasterscape.lab.shading;

import java.util.List;
import rasterscape.lab.Lab;
import rasterscape.lab.lesson.LessonLab;

/** How light and a surface make a color. */
public final class ShadingLab {
  private ShadingLab() {}

  public static Lab create() {
    return new LessonLab(
        "shading",
        "Shading",
        List.of(
            new TermsLesson(),
            new InterpolationLesson(),
            new LightsLesson(),
            new BrdfLesson(),
            new ShadowsLesson(),
            new ModelLesson(),
            new EditorLesson()));
  }
}
