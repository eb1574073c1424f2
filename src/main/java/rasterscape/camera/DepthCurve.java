package rasterscape.camera;

import rasterscape.base.Scalars;

/**
 * How a perspective projection spends the depth buffer's range, 0 to 1, on the distances from near
 * to far. Distances are measured along the gaze.
 */
public record DepthCurve(double near, double far) {
  /** The window depth at a distance. It is linear in 1 / distance. */
  public double depthAt(double distance) {
    return (1 / near - 1 / distance) / (1 / near - 1 / far);
  }

  public double distanceAt(double depth) {
    return 1 / Scalars.mix(1 / near, 1 / far, depth);
  }

  /** How far apart neighboring stored values lie at a distance, if depth has so many steps. */
  public double spacingAt(double distance, int steps) {
    return distance * distance * (1 / near - 1 / far) / steps;
  }

  /** The distance beyond which two surfaces with a gap between them can get one stored value. */
  public double fightsBeyond(double gap, int steps) {
    // Solves 1 / (d - gap) - 1 / d = one step of 1 / distance.
    return gap / 2 + Math.sqrt(gap * gap / 4 + gap / spacingAt(1, steps));
  }
}
