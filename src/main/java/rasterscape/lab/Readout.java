package rasterscape.lab;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3dc;
import rasterscape.diagram.Ink;

/** A labeled value that is shown beside the picture. */
public sealed interface Readout
    permits Readout.Text, Readout.Vector, Readout.Listing, Readout.Log, Readout.Table, Formula {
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

  /** Lines that tell what has happened. There may be many, so they scroll. */
  record Log(String label, List<String> lines) implements Readout {}

  /** Numbered rows of cells under a row of heads. It is filled in the order of reading. */
  record Table(String label, List<String> heads, List<Row> rows) implements Readout {
    /** Starts a row. */
    public void addRow(int number, boolean marked) {
      rows.add(new Row(number, marked, new ArrayList<>()));
    }

    /** Adds a cell to the last row. */
    public void add(String text, Ink ink) {
      rows.get(rows.size() - 1).cells().add(new Text("", text, ink));
    }
  }

  /** A row of a {@link Table}. */
  record Row(int number, boolean marked, List<Text> cells) {}
}
