package rasterscape.scene;

import org.joml.Vector3dc;

/**
 * A light beside the sun. It is worked out at each pixel, and casts no shadow map.
 *
 * @param place in world space: where it is, or for a directional lamp the unit vector toward it
 * @param color the light on a surface that faces it, before any falloff
 * @param falloff at a distance d, a point lamp's light is divided by x + y·d + z·d²
 * @param radius of the ball that it is to rays, in world units; at distance 1 if it is directional
 */
public record Lamp(
    Vector3dc place, boolean directional, Vector3dc color, Vector3dc falloff, double radius) {
  /** How many a scene can have, as in {@code lamps.glsl}. */
  public static final int MOST = 8;

  /** A lamp without a size. */
  public Lamp(Vector3dc place, boolean directional, Vector3dc color, Vector3dc falloff) {
    this(place, directional, color, falloff, 0);
  }
}
