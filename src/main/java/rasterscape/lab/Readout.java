package rasterscape.lab;

import java.util.List;
import org.joml.Vector3dc;
import rasterscape.diagram.Ink;

/** A labeled value that is shown beside the picture. */
public sealed interface Readout permits Readout.Text, Readout.Vector, Readout.Listing, Formula {
  String label();

  /** Where a page puts the readouts, if it has the room. */
  enum Place {
    OVER,
    BELOW,
    BESIDE
  }

  /** Words or a number, ready to show, in the ink that the thing has in the picture. */
  record Text(String label, String text, Ink ink) implements Readout {
    public Text(String label, String text) {
      this(label, text, Ink.TEXT);
    }
  }

  /** A point or a direction. */
  record Vector(String label, Vector3dc value) implements Readout {}

  /** The lines of an algorithm, and the number of the one just carried out: from 0, or else -1. */
  record Listing(String label, List<String> lines, int current) implements Readout {}
}
