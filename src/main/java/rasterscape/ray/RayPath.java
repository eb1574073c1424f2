package rasterscape.ray;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * How a ray hangs in its tree.
 *
 * @param weight the share of its light that reaches the pixel
 * @param depth how often it has been mirrored or refracted
 * @param bounces how often it has been scattered
 * @param sum where the whole tree's light is added up
 * @param siblings where it is written down; null unless the pixel is being explained
 */
record RayPath(
    Vector3dc weight, int depth, int bounces, Vector3d sum, @Nullable List<TracedRay> siblings) {
  /** A ray that can change no channel by more than this share is not sent. */
  private static final double LEAST_WEIGHT = 1e-3;

  /** For the rays that leave its hit, of whose light a share gets through the air. */
  RayPath ofChildren(double clear, @Nullable TracedRay parent) {
    return new RayPath(
        new Vector3d(weight).mul(clear),
        depth,
        bounces,
        sum,
        parent == null ? null : parent.children);
  }

  RayPath weighted(Vector3dc share, int deeper, int scattered) {
    return new RayPath(
        new Vector3d(share).mul(weight), depth + deeper, bounces + scattered, sum, siblings);
  }

  boolean isNegligible() {
    return !(weight.dot(1, 1, 1) >= LEAST_WEIGHT);
  }

  /** Adds light that has been weighted already. */
  void add(Vector3dc light, @Nullable TracedRay noted) {
    sum.add(light);
    if (noted != null) {
      noted.contribution.add(light);
    }
  }

  /** Writes a ray down, if the pixel is being explained. */
  @Nullable TracedRay note(TracedRay.Kind kind, Probe ray) {
    if (siblings == null) {
      return null;
    }
    TracedRay noted = new TracedRay(kind, ray, weight);
    siblings.add(noted);
    return noted;
  }
}
