package rasterscape.format;

import java.util.Map;
import rasterscape.base.Decimals;

/** A grid of heights as a file gave them. Row 0 is the top or north, and column 0 the west. */
public final class Heightmap {
  private static final int SHOWN_DIGITS = 6;
  private static final int CELL_DIGITS = 4;

  private final HeightGrid grid;
  private final boolean[] voids;

  /** The mask of voids may be empty if there are none. */
  Heightmap(HeightGrid grid, boolean[] voids) {
    this.grid = grid;
    this.voids = voids;
  }

  public int width() {
    return grid.width;
  }

  public int height() {
    return grid.height;
  }

  /**
   * The raw values themselves, not a copy, row after row. Where the file has no data they are
   * filled smoothly from the neighbors, and stay within the range of the others.
   */
  public float[] samples() {
    return grid.samples;
  }

  /** The lowest value as written, no-data excluded. */
  public double min() {
    return grid.min;
  }

  /** The highest value as written, no-data excluded. */
  public double max() {
    return grid.max;
  }

  /** The mean of the values as written, no-data excluded. */
  public double mean() {
    return grid.sum / (grid.samples.length - grid.nodata);
  }

  /** The index in {@link #samples} of the first highest value. */
  public int maxIndex() {
    return grid.maxIndex;
  }

  /** The first value as written, before it was rounded to a float; NaN for no-data. */
  public double topLeft() {
    return grid.topLeft;
  }

  /** How many samples the file has no data for. */
  public int nodata() {
    return grid.nodata;
  }

  public boolean isNodata(int column, int row) {
    return grid.nodata > 0 && voids[row * grid.width + column];
  }

  /** A cell's size from west to east, in the unit of the heights; NaN if the file does not say. */
  public double cellWidth() {
    return grid.cellWidth;
  }

  /** A cell's size from north to south, like {@link #cellWidth}. */
  public double cellDepth() {
    return grid.cellDepth;
  }

  /** What only this file's format declares, such as {@code maxval} or {@code bit_depth}. */
  public Map<String, Double> header() {
    return grid.header;
  }

  /** One sentence on what was read, with every judgment that the reader had to make. */
  public String summary() {
    String summary = width() + " × " + height() + " samples, heights from ";
    summary += Decimals.significant(min(), SHOWN_DIGITS) + " to ";
    summary += Decimals.significant(max(), SHOWN_DIGITS);
    if (!Double.isNaN(cellWidth())) {
      summary += ", cells of " + Decimals.significant(cellWidth(), CELL_DIGITS);
      summary += " × " + Decimals.significant(cellDepth(), CELL_DIGITS);
    }
    if (nodata() > 0) {
      summary += "; " + nodata() + (nodata() == 1 ? " no-data sample" : " no-data samples");
      summary += " filled";
    }
    for (String note : grid.notes) {
      summary += "; " + note;
    }
    return summary + ".";
  }
}
