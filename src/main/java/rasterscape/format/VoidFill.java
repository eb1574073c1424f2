package rasterscape.format;

import rasterscape.base.Task;

/**
 * Stretches a smooth membrane over the voids (NaN) of a grid.
 *
 * <p>A membrane solves Laplace's equation: each filled sample is the mean of its neighbors. Taking
 * that mean over and over would need thousands of sweeps to cross a wide void. So a grid of half
 * the size is filled first, in the same way, and gives a start that a few sweeps can polish. Only
 * means are ever taken, so nothing leaves the range of the known samples.
 */
final class VoidFill {
  private static final int SWEEPS = 6;

  private final int width;
  private final int height;
  private final float[] samples;
  private final boolean[] voids;
  private final boolean[] rowHasVoids;

  /** At least one of the samples has to be known. */
  VoidFill(int width, int height, float[] samples) {
    this.width = width;
    this.height = height;
    this.samples = samples;
    this.voids = new boolean[samples.length];
    this.rowHasVoids = new boolean[height];
  }

  /** Fills the samples in place. The result tells which of them were voids. */
  Task<boolean[]> fill() {
    if (samples.length == 1) {
      return Task.done(voids);
    }
    int halfWidth = (width + 1) / 2;
    int halfHeight = (height + 1) / 2;
    VoidFill half = new VoidFill(halfWidth, halfHeight, new float[halfWidth * halfHeight]);
    return Steps.overRows(2 * width, halfHeight, row -> shrinkInto(half, row), () -> half)
        .then(0.2, VoidFill::fill)
        .then(0.45, filled -> Steps.overRows(width, height, row -> enlarge(half, row), () -> half))
        .then(0.6, start -> Steps.overRows(width, SWEEPS * height, this::relax, () -> voids));
  }

  /** Makes one row of the half-size grid from the known samples in each 2 × 2 block. */
  private void shrinkInto(VoidFill half, int halfRow) {
    int endRow = Math.min(2 * halfRow + 2, height);
    for (int halfColumn = 0; halfColumn < half.width; halfColumn++) {
      int endColumn = Math.min(2 * halfColumn + 2, width);
      double sum = 0;
      int known = 0;
      for (int row = 2 * halfRow; row < endRow; row++) {
        for (int at = row * width + 2 * halfColumn; at < row * width + endColumn; at++) {
          if (Float.isNaN(samples[at])) {
            voids[at] = true;
            rowHasVoids[row] = true;
          } else {
            sum += samples[at];
            known++;
          }
        }
      }
      half.samples[halfRow * half.width + halfColumn] = (float) (sum / known);
    }
  }

  /** Gives each void in a row the value of its block; the sweeps take the edges off. */
  private void enlarge(VoidFill half, int row) {
    for (int column = 0; rowHasVoids[row] && column < width; column++) {
      if (voids[row * width + column]) {
        samples[row * width + column] = half.samples[row / 2 * half.width + column / 2];
      }
    }
  }

  /** Sets each void in a row to the mean of its four neighbors. Rows count on across sweeps. */
  private void relax(int sweptRows) {
    int row = sweptRows % height;
    int up = row > 0 ? -width : 0;
    int down = row < height - 1 ? width : 0;
    for (int column = 0; rowHasVoids[row] && column < width; column++) {
      int at = row * width + column;
      if (voids[at]) {
        double sum = samples[column > 0 ? at - 1 : at];
        sum += samples[column < width - 1 ? at + 1 : at];
        sum += samples[at + up];
        sum += samples[at + down];
        samples[at] = (float) (sum / 4);
      }
    }
  }
}
