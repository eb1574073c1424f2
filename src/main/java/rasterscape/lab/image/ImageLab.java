package rasterscape.lab.image;

import java.util.List;
import rasterscape.lab.Lab;
import rasterscape.lab.lesson.LessonLab;

/** What an image is made of. */
public final class ImageLab {
  private ImageLab() {}

  public static Lab create() {
    return new LessonLab(
        "image",
        "Image",
        List.of(new MemoryLesson(), new AliasLesson(), new BitDepthLesson(), new AlphaLesson()));
  }
}
