package rasterscape.terrain;

import java.util.Arrays;
import org.joml.Vector3d;
import rasterscape.base.Scalars;
import rasterscape.base.Task;

/** Heights for a rectangle of a {@link Lattice}. */
public final class HeightField {
  /** Room for rounding, in cells. */
  private static final double TINY = 1e-9;

  private final float[] samples;
  private final int columns;
  private final int rows;
  private final int step;
  private int firstColumn;
  private int firstRow;
  private double lowest;
  private double highest;
  private double zero;
  private double scale = 1;

  /** An empty field that holds every {@code step}-th sample, so many across and down. */
  HeightField(int columns, int rows, int step) {
    this(new float[columns * rows], columns, rows, step);
  }

  private HeightField(float[] samples, int columns, int rows, int step) {
    this.samples = samples;
    this.columns = columns;
    this.rows = rows;
    this.step = step;
  }

  /** A field over samples, row after row, which it shares. They run from lowest to highest. */
  public static HeightField of(float[] samples, int columns, double lowest, double highest) {
    HeightField field = new HeightField(samples, columns, samples.length / columns, 1);
    field.lowest = lowest;
    field.highest = highest;
    return field;
  }

  /** The same samples, with the lowest at height 0 and the highest at {@code relief}. */
  public HeightField withRelief(double relief) {
    HeightField field = of(samples, columns, lowest, highest);
    field.zero = lowest;
    return field.scaledBy(highest > lowest ? relief / (highest - lowest) : 0);
  }

  HeightField scaledBy(double factor) {
    scale = factor;
    return this;
  }

  /** Moves the field to start at a column and row, and takes its samples there. */
  Task<HeightField> fill(int column, int row, Landform landform) {
    firstColumn = column;
    firstRow = row;
    lowest = Double.POSITIVE_INFINITY;
    highest = Double.NEGATIVE_INFINITY;
    return Task.loop(rows, j -> fillRow(j, landform), () -> this);
  }

  private void fillRow(int j, Landform landform) {
    for (int i = 0; i < columns; i++) {
      samples[j * columns + i] = (float) landform.at(firstColumn + i * step, firstRow + j * step);
      lowest = Math.min(lowest, samples[j * columns + i]);
      highest = Math.max(highest, samples[j * columns + i]);
    }
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  /** The height of a sample, in a field that holds every one. */
  public double at(int column, int row) {
    return (samples[(row - firstRow) * columns + column - firstColumn] - zero) * scale;
  }

  /**
   * Heights by bilinear interpolation, at even steps along a row from {@code column} to {@code
   * column + span}. Points outside the field get NaN.
   */
  void alongRow(double column, double span, double row, double[] dest) {
    Arrays.fill(dest, Double.NaN);
    double z = (row - firstRow) / step;
    if (z < 0 || z > rows - 1) {
      return;
    }
    int north = Math.min((int) z, rows - 2);
    double t = z - north;
    double start = (column - firstColumn) / step;
    double spacing = Math.max(span, TINY) / Math.max(dest.length - 1, 1) / step;
    int first = (int) Scalars.clamp(Math.ceil(-start / spacing), 0, dest.length);
    int last =
        (int)
            Scalars.clamp(Math.floor((columns - 1 + TINY - start) / spacing), -1, dest.length - 1);
    for (int k = first; k <= last; k++) {
      double x = start + k * spacing;
      int west = Math.min((int) x, columns - 2);
      int at = north * columns + west;
      double above = Scalars.mix(samples[at], samples[at + 1], x - west);
      double below = Scalars.mix(samples[at + columns], samples[at + columns + 1], x - west);
      dest[k] = (Scalars.mix(above, below, t) - zero) * scale;
    }
  }

  /** Where a sample is in the world. */
  Vector3d position(int column, int row, Lattice lattice, Vector3d dest) {
    return dest.set(lattice.x(column), at(column, row), lattice.z(row));
  }

  /** The unit normal at a sample, from the slope between its neighbors. */
  Vector3d normal(int column, int row, Lattice lattice, Vector3d dest) {
    int west = Math.max(column - 1, firstColumn);
    int east = Math.min(column + 1, firstColumn + columns - 1);
    int north = Math.max(row - 1, firstRow);
    int south = Math.min(row + 1, firstRow + rows - 1);
    double slopeX = (at(east, row) - at(west, row)) / ((east - west) * lattice.cellWidth());
    double slopeZ =
        (at(column, south) - at(column, north)) / ((south - north) * lattice.cellDepth());
    double y = 1 / Math.sqrt(1 + slopeX * slopeX + slopeZ * slopeZ);
    return dest.set(-slopeX * y, y, -slopeZ * y);
  }
}
