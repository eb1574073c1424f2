package rasterscape.page.viewer;

import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;
import rasterscape.image.Image;
import rasterscape.scene.Scene;

/** One way to turn scenes into pixels. A scene has to stay valid until its task is done. */
interface Renderer {
  /** The pixels on screen, and the GPU's for the same scene if it had a part in them. */
  record Shown(Image screen, @Nullable Image gpu) {}

  /** Whether a frame takes the page's own time, and so has to be small or come in slices. */
  boolean isSlow();

  /** The longest side that a frame can have, in pixels. */
  int maxSize();

  /** Starts early on what scenes like this one need. */
  default void warmUp(Scene sketch) {}

  /** Does in steps what {@link #draw} would have to do first. */
  default Task<?> preload(Scene scene) {
    return Task.NOTHING;
  }

  /** Puts a frame on screen, by the time that the task is done. */
  Task<?> draw(Scene scene);

  /** Draws a frame, and leaves the screen as it is. */
  Task<Image> capture(Scene scene);

  /** Reads the last frame, which was of this scene. */
  Shown read(Scene scene);
}
