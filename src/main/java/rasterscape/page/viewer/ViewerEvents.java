package rasterscape.page.viewer;

import rasterscape.settings.Settings;

/** What a viewer tells the page around it. */
public interface ViewerEvents {
  /**
   * The preset, the interface or its theme is another. Told at once, since the picture's size may
   * follow.
   */
  void rearranged(Settings settings);

  /** The settings have changed. Their picture may take a while longer. */
  void changed();

  /** The picture now shows the settings. */
  void drawn();

  /** The reader has picked a pixel to be explained. */
  void picked();

  /** Slow work has come this far, from 0 to 1. */
  void progressed(String activity, double fraction);

  /** The slow work has ended, one way or the other. */
  void progressEnded();

  /** Something went wrong that the reader should know of. */
  void failed(String reason);

  /** There is no picture at all, not even an earlier one. */
  void cannotDraw(String reason);
}
