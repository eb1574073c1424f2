package rasterscape.terrain;

import static rasterscape.base.Scalars.smoothstep;

import org.joml.Vector2d;
import rasterscape.base.Hash;
import rasterscape.base.Task;

/** The shape of generated ground: a height for every point, in units of the terrain's extent. */
public final class Landform {
  /** The shapes on offer. */
  public enum Shape {
    /** An island of ridged mountains. */
    MOUNTAINS,
    /** Smooth, rolling hills. */
    HILLS,
    /** Every height on its own, as in the course exercise. */
    RANDOM,
    /** Mountain ranges and lakes without an edge. */
    ENDLESS
  }

  /** How many of the largest ridges cross the extent. */
  private static final double RIDGES = 3.3;

  /** A bound on {@link #ridges}: twice its first amplitude, with room for the sea bed. */
  private static final double HIGHEST_RIDGE = 1.6;

  private final Shape shape;
  private final int grid;
  private final int seed;
  private final Noise noise;

  /** A landform that is sampled {@code grid} times across its extent. */
  public Landform(Shape shape, int grid, int seed) {
    this.shape = shape;
    this.grid = grid;
    this.seed = seed;
    this.noise = new Noise(seed);
  }

  /** The height of a sample. It is 0..1 for {@code ENDLESS}, and on any scale for the others. */
  public double at(int column, int row) {
    double x = (double) column / grid - 0.5;
    double z = (double) row / grid - 0.5;
    return switch (shape) {
      case MOUNTAINS -> island(x, z);
      case HILLS ->
          noise.at(0, 3 * x, 3 * z)
              + 0.4 * noise.at(1, 6.1 * x, 6.1 * z)
              + 0.12 * noise.at(2, 12.7 * x, 12.7 * z);
      case RANDOM -> Hash.fraction(Hash.hash(Hash.hash(seed), column, row));
      case ENDLESS -> ranges(x, z);
    };
  }

  /** All the samples of the extent. */
  public Task<HeightField> sample() {
    HeightField field = new HeightField(grid + 1, grid + 1, 1);
    return field.fill(0, 0, this);
  }

  private double island(double x, double z) {
    double radius = 2 * Vector2d.length(x, z);
    double coast = radius + 0.22 * noise.at(20, 3.5 * x, 3.5 * z);
    double edge = 2 * Math.max(Math.abs(x), Math.abs(z));
    double inland = 1 - smoothstep(0.05, 1.2, coast);
    return inland > 0 ? land(x, z, inland) * (1 - smoothstep(0.82, 1, edge)) : 0;
  }

  private double ranges(double x, double z) {
    return Math.min(land(x, z, smoothstep(-0.8, 0.7, noise.at(20, 1.3 * x, 1.3 * z))), 1);
  }

  /** Ground that rises from the sea bed, where {@code inland} is 0, to mountains, where it is 1. */
  private double land(double x, double z, double inland) {
    double ridges = ridges(x, z) / HIGHEST_RIDGE;
    return 0.035 * smoothstep(0, 0.4, inland)
        + inland * ridges * Math.sqrt(ridges * Math.sqrt(ridges));
  }

  /**
   * Octaves of noise, each folded at zero into sharp crests. Finer ones are weaker in the valleys,
   * as if filled with debris, and are pushed along the slope of the coarser ones, which draws them
   * out into spurs and gullies.
   */
  private double ridges(double x, double z) {
    double u = RIDGES * x + 0.3 * noise.at(21, 2.6 * x, 2.6 * z);
    double v = RIDGES * z + 0.3 * noise.at(22, 2.6 * x, 2.6 * z);
    double sum = 0;
    double amplitude = 0.8;
    int octave = 0;
    for (double frequency = 1; octave == 0 || frequency * RIDGES < grid / 2.0; frequency *= 2.03) {
      double value = noise.at(octave++, frequency * u, frequency * v);
      double crest = 1 - Math.sqrt(value * value + 0.002);
      sum += amplitude * crest * crest;
      u -= 0.09 * amplitude * value * noise.slope.x;
      v -= 0.09 * amplitude * value * noise.slope.y;
      amplitude *= 0.5 * Math.min(0.45 + 0.75 * sum, 1);
    }
    return sum;
  }
}
