package rasterscape.lab.tone;

import java.util.List;
import rasterscape.lab.Lab;
import rasterscape.lab.lesson.LessonLab;

/** From the light of a scene to what a display can show. */
public final class ToneLab {
  public static final String NAME = "tone";

  private ToneLab() {}

  public static Lab create() {
    return new LessonLab(
        NAME, "Tone", List.of(new ExposureLesson(), new CurveLesson(), new GlareLesson()));
  }
}
