package rasterscape.lab;

import java.util.List;
import rasterscape.base.Task;
import rasterscape.scene.Scene;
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
  Task<?> prepare(Settings settings);

  /** What to draw in a picture of this many pixels. It is valid until the next call. */
  Scene scene(Settings settings, int width, int height);

  /** Sentences that belong with the picture, such as why a camera is not well defined. */
  List<String> hints(Settings settings);

  /** Live numbers to show beside the picture. */
  List<Readout> readouts(Settings settings);
}
