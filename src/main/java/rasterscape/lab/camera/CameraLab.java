package rasterscape.lab.camera;

import java.util.List;
import rasterscape.lab.Lab;
import rasterscape.lab.lesson.LessonLab;

/** From the world to the picture: view matrices and projections. */
public final class CameraLab {
  private CameraLab() {}

  public static Lab create() {
    return new LessonLab(
        "camera",
        "Camera",
        List.of(
            new LookAtLesson(),
            new FrustumLesson(),
            new SpacesLesson(),
            new ParallelLesson(),
            new VanishingLesson(),
            new DepthLesson()));
  }
}
