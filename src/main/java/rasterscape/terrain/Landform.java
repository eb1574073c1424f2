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

  /** The step in frequency between octaves. At exactly 2, their cells would line up. */
  private static final double LACUNARITY = 2.03;

  private final Shape shape;
  private final int grid;
  private final int seed;
  private final Noise noise;

  /** The (x, z) that is being sampled. */
  private final Vector2d place = new Vector2d();

  private final Vector2d warped = new Vector2d();

  /** A landform that is sampled {@code grid} times across its extent. */
  public Landform(Shape shape, int grid, int seed) {
    this.shape = shape;
    this.grid = grid;
    this.seed = seed;
    this.noise = new Noise(seed);
  }

  /** The height of a sample. It is 0..1 for {@code ENDLESS}, and on any scale for the others. */
  public double at(int column, int row) {
    place.set((double) column / grid - 0.5, (double) row / grid - 0.5);
    return switch (shape) {
      case MOUNTAINS -> island();
      case HILLS -> hills();
      case RANDOM -> Hash.fraction(Hash.hash(Hash.hash(seed), column, row));
      case ENDLESS -> Math.min(land(smoothstep(-0.8, 0.7, noise.at(20, place, 1.3).value)), 1);
    };
  }

  /** All the samples of the extent. */
  public Task<HeightField> sample() {
    HeightField field = new HeightField(grid + 1, grid + 1, 1);
    return field.fill(0, 0, this);
  }

  private double hills() {
    return noise.at(0, place, 3).value
        + 0.4 * noise.at(1, place, 6.1).value
        + 0.12 * noise.at(2, place, 12.7).value;
  }

  private double island() {
    double coast = 2 * place.length() + 0.22 * noise.at(20, place, 3.5).value;
    double edge = 2 * Math.max(Math.abs(place.x), Math.abs(place.y));
    double inland = 1 - smoothstep(0.05, 1.2, coast);
    return inland > 0 ? land(inland) * (1 - smoothstep(0.82, 1, edge)) : 0;
  }

  /** Ground that rises from the sea bed, where {@code inland} is 0, to mountains, where it is 1. */
  private double land(double inland) {
    double ridges = ridges() / HIGHEST_RIDGE;
    // The power of 1.75 widens the valleys and sharpens the peaks.
    return 0.035 * smoothstep(0, 0.4, inland)
        + inland * ridges * Math.sqrt(ridges * Math.sqrt(ridges));
  }

  /**
   * Octaves of noise, each folded at zero into sharp crests. Finer ones are weaker in the valleys,
   * as if filled with debris, and are pushed along the slope of the coarser ones, which draws them
   * out into spurs and gullies.
   */
  private double ridges() {
    warped.x = RIDGES * place.x + 0.3 * noise.at(21, place, 2.6).value;
    warped.y = RIDGES * place.y + 0.3 * noise.at(22, place, 2.6).value;
    double sum = 0;
    double amplitude = 0.8;
    int octave = 0;
    for (double frequency = 1;
        octave == 0 || frequency * RIDGES < grid / 2.0;
        frequency *= LACUNARITY) {
      Noise.Sample sample = noise.at(octave++, warped, 1);
      double crest = 1 - Math.sqrt(sample.value * sample.value + 0.002);
      sum += amplitude * crest * crest;
      double push = 0.09 * amplitude * sample.value * frequency;
      warped.x = (warped.x - push * sample.slope.x) * LACUNARITY;
      warped.y = (warped.y - push * sample.slope.y) * LACUNARITY;
      amplitude *= 0.5 * Math.min(0.45 + 0.75 * sum, 1);
    }
    return sum;
  }
}
