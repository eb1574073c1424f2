package rasterscape.lab.raster;

import java.util.List;
import rasterscape.lab.lesson.Lesson;

/** The lessons on how triangles become pixels, in teaching order. */
final class TriangleLessons {
  private TriangleLessons() {}

  static List<Lesson> all() {
    return List.of(new TriangleLesson(), new FillRuleLesson(), new InterpolateLesson());
  }
}
