package rasterscape.terrain;

import org.joml.Vector3d;
import rasterscape.base.Scalars;
import rasterscape.base.Task;

/** Heights for a rectangle of a {@link Lattice}. Beyond its edge, the edge's heights carry on. */
public final class HeightField {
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

  /** The greatest height. */
  double top() {
    return (highest - zero) * scale;
  }

  /** The height of a sample, in a field that holds every one. */
  public double at(int column, int row) {
    int i = Scalars.clamp(column - firstColumn, 0, columns - 1);
    int j = Scalars.clamp(row - firstRow, 0, rows - 1);
    return (samples[j * columns + i] - zero) * scale;
  }

  /** The height anywhere, by bilinear interpolation. */
  double between(double column, double row) {
    double x = Scalars.clamp((column - firstColumn) / step, 0, columns - 1);
    double z = Scalars.clamp((row - firstRow) / step, 0, rows - 1);
    int i = Math.min((int) x, columns - 2);
    int j = Math.min((int) z, rows - 2);
    int at = j * columns + i;
    double north = Scalars.mix(samples[at], samples[at + 1], x - i);
    double south = Scalars.mix(samples[at + columns], samples[at + columns + 1], x - i);
    return (Scalars.mix(north, south, z - j) - zero) * scale;
  }

  boolean covers(double column, double row) {
    return column >= firstColumn
        && row >= firstRow
        && column <= firstColumn + (columns - 1) * step
        && row <= firstRow + (rows - 1) * step;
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
    return dest.set(-slopeX, 1, -slopeZ).normalize();
  }
}
