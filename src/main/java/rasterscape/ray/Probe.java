package rasterscape.ray;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A ray of the tracer, with the width of the pixel that it stands for, which textures are filtered
 * by.
 *
 * @param direction a unit vector
 * @param time in seconds from the middle of the exposure
 * @param width of the pixel at the origin, in world units
 * @param spread how much wider it gets with each unit
 */
record Probe(Vector3dc origin, Vector3dc direction, double time, double width, double spread) {
  Vector3d at(double t) {
    return new Vector3d(origin).fma(t, direction);
  }

  /** The ray that goes on in a new direction, from beside the place that this one reaches at t. */
  Probe next(double t, Vector3dc from, Vector3dc toward) {
    return new Probe(from, toward, time, width + spread * t, spread);
  }
}
