package rasterscape.lab;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;
import rasterscape.ray.Worlds;
import rasterscape.scene.Scene;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/**
 * Makes a lab's pictures from {@linkplain Lab#fit fitted} settings. It remembers what was costly to
 * make, but a picture never depends on what was asked before.
 */
public interface Studio {
  /**
   * The slow work that {@link #scene} would otherwise do all at once. The task is already done if
   * there is none. It may be dropped halfway: asking again carries on with what is still of use.
   */
  default Task<?> prepare(Settings settings) {
    return Task.NOTHING;
  }

  /** The same for {@link #figure}. Until it is done there are no hints and no readouts. */
  default Task<?> prepareFigure(Settings settings) {
    return Task.NOTHING;
  }

  /**
   * A tiny scene that is quick to make and needs the same shaders as the real one. A GPU can
   * compile them for it while the real one is being prepared.
   */
  default Scene sketch(Settings settings) {
    return scene(settings, 8, 8);
  }

  /**
   * What to draw in a picture of this many pixels. It is valid until the next call. Refuses if the
   * picture is a figure alone.
   */
  Scene scene(Settings settings, int width, int height);

  /** The diagram that is the picture or lies over it, at a size in CSS pixels. Null for none. */
  default @Nullable Figure figure(Settings settings, double width, double height) {
    return null;
  }

  /** The same, where each of the figure's pixels is {@code density} of the scene's across. */
  default @Nullable Figure figure(Settings settings, double width, double height, double density) {
    return figure(settings, width, height);
  }

  /** Says where a figure that follows rays gets its world. Until then, it builds that at once. */
  default void takeWorldsFrom(Worlds source) {}

  /** Work that the last scene did not need, but the next ones may. Hosts give it spare time. */
  default Task<?> prepareAhead(Settings settings) {
    return Task.NOTHING;
  }

  /** Whether the picture moves by itself. If so, hosts call {@link #advance} before each frame. */
  boolean isAnimated(Settings settings);

  /** The settings as they are so many seconds later. */
  Settings advance(Settings settings, double seconds);

  /** The least y that flying may take the eye to at a place. Negative infinity for no limit. */
  default double lowestEye(Settings settings, double x, double z) {
    return Double.NEGATIVE_INFINITY;
  }

  /** Sentences that belong with the picture, such as why a camera is not well defined. */
  List<String> hints(Settings settings);

  /** Those of the preset's settings that have no effect under its present choices. */
  default List<Setting<?>> idle(Settings settings) {
    return List.of();
  }

  /** Live numbers to show beside the picture. */
  List<Readout> readouts(Settings settings);
}
