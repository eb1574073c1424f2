package rasterscape.lab.color;

import java.util.List;
import rasterscape.lab.Lab;
import rasterscape.lab.lesson.LessonLab;

/** From a spectrum to three numbers, and the many ways to choose those three. */
public final class ColorLab {
  private ColorLab() {}

  public static Lab create() {
    return new LessonLab(
        "color",
        "Color",
        List.of(
            new SpectrumLesson(),
            new MatchingLesson(),
            new ChromaticityLesson(),
            new GamutLesson(),
            new ModelsLesson(),
            new ChannelsLesson()));
  }
}
