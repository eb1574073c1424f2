package rasterscape.ray;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** One ray of a pixel's tree, as it is written down while the pixel is being explained. */
public final class TracedRay {
  /** Why a ray was sent. */
  public enum Kind {
    EYE,
    SHADOW,
    REFLECTED,
    REFRACTED,
    BOUNCE
  }

  public final Kind kind;
  public final Vector3dc origin;

  /** A unit vector. */
  public final Vector3dc direction;

  /** When it flies, in seconds from the middle of the shutter time. */
  public final double time;

  /** The share of the light along it that reaches the pixel. */
  public final Vector3dc weight;

  /** What it adds to the pixel by itself, without its children, in linear light. */
  public final Vector3d contribution = new Vector3d();

  public final List<TracedRay> children = new ArrayList<>();

  /** How far it runs: to its hit, to its lamp, or without end. */
  public double length = Double.POSITIVE_INFINITY;

  /** The number of the draw that it hits, or -1. A shadow ray that hits one is blocked. */
  public int draw = -1;

  /** The triangle that it hits, numbered as in the scene; -1 for none, or an analytic surface. */
  public int triangle = -1;

  /** The weights of that triangle's vertices at the hit. */
  public final Vector3d triangleWeights = new Vector3d();

  /** The refractive index before its hit over the one behind it; 0 off glass and water. */
  public double indexRatio;

  /** The unit normal that shades or turns it at its hit, on the side that it comes from. */
  public final Vector3d normal = new Vector3d();

  /** Whether it ends on the sea, which is no draw. */
  public boolean water;

  /** Whether it meets the inside of glass too flatly to get out. */
  public boolean totallyReflected;

  TracedRay(Kind kind, Probe ray, Vector3dc weight) {
    this.kind = kind;
    this.origin = ray.origin();
    this.direction = ray.direction();
    this.time = ray.time();
    this.weight = weight;
  }

  /** Whether it ends on a surface or on the sea. */
  public boolean hits() {
    return draw >= 0 || water;
  }

  /** Whether it is a shadow ray that does not reach its light. */
  public boolean isBlocked() {
    return kind == Kind.SHADOW && draw >= 0;
  }

  /** Where it ends, or where it is after this distance if it runs farther. */
  public Vector3d end(double longest) {
    return new Vector3d(origin).fma(Math.min(length, longest), direction);
  }

  /** Takes note of what it hits. */
  TracedRay ended(Hit hit, World world) {
    length = hit.t;
    draw = hit.draw;
    triangleWeights.set(hit.weights);
    triangle = hit.triangle < 0 ? -1 : world.body(hit.draw).draw.firstTriangle() + hit.triangle;
    return this;
  }
}
