package rasterscape.lab.raster;

import java.util.List;
import rasterscape.lab.lesson.Lesson;

/** The lessons on what is seen, in teaching order. */
final class VisibilityLessons {
  private VisibilityLessons() {}

  static List<Lesson> all() {
    return List.of(new ClipLesson(), new BackFaceLesson(), new DepthBufferLesson());
  }
}
