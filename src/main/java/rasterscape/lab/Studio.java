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

  /**
   * A tiny scene that is quick to make and needs the same shaders as the real one. A GPU can
   * compile them for it while the real one is being prepared.
   */
  Scene sketch(Settings settings);

  /** What to draw in a picture of this many pixels. It is valid until the next call. */
  Scene scene(Settings settings, int width, int height);

  /** Work that the last scene did not need, but the next ones may. Hosts give it spare time. */
  Task<?> prepareAhead(Settings settings);

  /** Whether the picture moves by itself. If so, hosts call {@link #advance} before each frame. */
  boolean isAnimated(Settings settings);

  /** The settings as they are so many seconds later. */
  Settings advance(Settings settings, double seconds);

  /** The least y that flying may take the eye to at a place. Negative infinity for no limit. */
  double lowestEye(Settings settings, double x, double z);

  /** Sentences that belong with the picture, such as why a camera is not well defined. */
  List<String> hints(Settings settings);

  /** Live numbers to show beside the picture. */
  List<Readout> readouts(Settings settings);
}
