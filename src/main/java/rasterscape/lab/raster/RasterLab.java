package rasterscape.lab.raster;

import java.util.ArrayList;
import java.util.List;
import rasterscape.lab.Lab;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.LessonLab;

/** From shapes to pixels. */
public final class RasterLab {
  private RasterLab() {}

  public static Lab create() {
    List<Lesson> lessons =
        new ArrayList<>(
            List.of(
                new LineLesson(),
                new FloodFillLesson(),
                new ScanlineLesson(),
                new TriangulateLesson()));
    lessons.addAll(TriangleLessons.all());
    lessons.addAll(VisibilityLessons.all());
    return new LessonLab("raster", "Raster", lessons);
  }
}
