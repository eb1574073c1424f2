package rasterscape.lab.raster;

import java.util.List;
import rasterscape.lab.Lab;
import rasterscape.lab.lesson.LessonLab;

/** From shapes to pixels. */
public final class RasterLab {
  private RasterLab() {}

  public static Lab create() {
    return new LessonLab(
        "raster",
        "Raster",
        List.of(
            new LineLesson(),
            new FloodFillLesson(),
            new ScanlineLesson(),
            new TriangulateLesson(),
            new TriangleLesson(),
            new FillRuleLesson(),
            new InterpolateLesson(),
            new ClipLesson(),
            new BackFaceLesson(),
            new DepthBufferLesson()));
  }
}
