package rasterscape.page.ui;

import rasterscape.page.viewer.Outcome;
import rasterscape.settings.Settings;

/** What the controls ask of the element that they are part of. */
public interface Host {
  /** The URL of the present state. */
  String link();

  /** The URL of a file that lies beside the script. */
  String siteFile(String name);

  /** Goes back to where the present preset began. */
  void reset();

  /** The outcome of loading the reader's file: a failure gets a notice, which success clears. */
  Outcome<Settings> loaded();

  /** Tells the reader and the host page of a failure. */
  void failed(String reason);
}
