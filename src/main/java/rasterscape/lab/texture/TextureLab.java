package rasterscape.lab.texture;

import java.util.List;
import rasterscape.lab.Lab;
import rasterscape.lab.lesson.LessonLab;

/** Pictures laid on surfaces, and how they are read. */
public final class TextureLab {
  private TextureLab() {}

  public static Lab create() {
    return new LessonLab(
        "texture",
        "Texture",
        List.of(
            new MappingLesson(),
            new FilterLesson(),
            new WrapLesson(),
            new BumpLesson(),
            new EnvironmentLesson(),
            new SrgbLesson()));
  }
}
