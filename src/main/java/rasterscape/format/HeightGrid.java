package rasterscape.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rasterscape.base.Decimals;
import rasterscape.base.Task;

/** A {@link Heightmap} in the making: readers put samples here, and it keeps their statistics. */
final class HeightGrid {
  /** What GIS programs write for no-data unless they are told otherwise. */
  static final double USUAL_NO_DATA = -9999;

  private static final double LARGEST_HEIGHT = 1e30;
  private static final double EQUATORIAL_RADIUS = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

  final int width;
  final int height;
  final float[] samples;
  final Map<String, Double> header = new LinkedHashMap<>();
  final List<String> notes = new ArrayList<>();
  double min = Double.POSITIVE_INFINITY;
  double max = Double.NEGATIVE_INFINITY;
  double sum;
  double topLeft;
  int maxIndex;
  int nodata;
  double cellWidth = Double.NaN;
  double cellDepth = Double.NaN;

  private final InputFile file;
  private double marker = USUAL_NO_DATA;
  private boolean markerIsAssumed = true;

  /** Refuses a size past the limits before anything is allocated. */
  HeightGrid(InputFile file, double width, double height) {
    String size = "has " + Decimals.print(width) + " × " + Decimals.print(height) + " samples";
    if (width < 2 || height < 2) {
      throw file.refusal(size + ", but a heightmap needs at least 2 × 2.");
    }
    if (Math.max(width, height) > Heightmaps.MAX_SIDE || width * height > Heightmaps.MAX_SAMPLES) {
      throw file.refusal(size + ". " + Heightmaps.LIMIT);
    }
    this.file = file;
    this.width = (int) width;
    this.height = (int) height;
    this.samples = new float[this.width * this.height];
  }

  /** Sets one sample, in any order but once only. NaN is no-data. */
  void set(int index, double value) {
    samples[index] = (float) value;
    if (index == 0) {
      topLeft = value;
    }
    if (Double.isNaN(value)) {
      nodata++;
      return;
    }
    sum += value;
    if (value < min) {
      min = value;
    }
    if (value > max || (value == max && index < maxIndex)) {
      max = value;
      maxIndex = index;
    }
  }

  /** Sets one sample from a field of text. */
  void set(int index, Fields field) {
    double value = field.numberOrNoData();
    double size = Math.abs(value);
    // A marker that passed through a 32-bit float comes back with other last digits.
    if (value == marker || Math.abs(value / marker - 1) < 1e-7) {
      if (markerIsAssumed) {
        notes.add("-9999 was taken as no-data");
        markerIsAssumed = false;
      }
      set(index, Double.NaN);
    } else if (Math.abs(size / Float.MAX_VALUE - 1) < 1e-3) {
      set(index, Double.NaN);
    } else if (size > LARGEST_HEIGHT) {
      throw field.refusal("is too large for a height. Write NaN where there is no data.");
    } else {
      set(index, value);
    }
  }

  /** Names the value that stands for no-data in fields of text, in place of the usual one. */
  void declareNoData(double value) {
    marker = value;
    markerIsAssumed = false;
  }

  /** Sets the cell size in meters from one in degrees, on the WGS 84 ellipsoid. */
  void setCellDegrees(double eastward, double northward, double latitude) {
    double sine = Math.sin(Math.toRadians(latitude));
    double flattening = 1 - ECCENTRICITY_SQUARED * sine * sine;
    double normalRadius = EQUATORIAL_RADIUS / Math.sqrt(flattening);
    double meridianRadius = normalRadius * (1 - ECCENTRICITY_SQUARED) / flattening;
    // Millimeters are plenty, and rounding hides that engines differ in a sine's last bit.
    cellWidth = inMillimeters(Math.toRadians(eastward) * normalRadius * Math.sqrt(1 - sine * sine));
    cellDepth = inMillimeters(Math.toRadians(northward) * meridianRadius);
  }

  /** Fills the voids, once every sample is set. */
  Task<Heightmap> complete() {
    if (nodata == samples.length) {
      throw file.refusal("has no heights: all of its " + nodata + " samples are no-data.");
    }
    return nodata == 0
        ? Task.done(new Heightmap(this, new boolean[0]))
        : new VoidFill(width, height, samples).fill().map(voids -> new Heightmap(this, voids));
  }

  private static double inMillimeters(double meters) {
    return Math.max(0.001, Decimals.round(meters, 3));
  }
}
