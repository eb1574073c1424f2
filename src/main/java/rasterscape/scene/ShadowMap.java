package rasterscape.scene;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.camera.Camera;

/** The depth of what the sun sees. A point that lies deeper than that is in shadow. */
public final class ShadowMap {
  private final Scene fromSun;
  private final Lookup lookup;
  private float[] depths = new float[0];

  /**
   * How points are tested against the map.
   *
   * @param bias how far a point is moved toward the sun first, in world units
   * @param slopeBias and how much farther, for each unit of the tangent of the angle between N and
   *     L
   * @param filterWidth the side of the square whose tests are averaged: 0 to 8 texels
   */
  public record Lookup(double bias, double slopeBias, double filterWidth) {}

  /** A map of so many texels a side, through a parallel camera that looks along the sunlight. */
  public ShadowMap(Camera sun, List<Draw> casters, int size, Lookup lookup) {
    Vector3dc black = new Vector3d();
    Environment dark =
        new Environment(
            new Environment.Lights(sun.back(), black, black, black),
            Environment.Sky.backdrop(black),
            null,
            null);
    Pipeline depthOnly = Pipeline.showing(Pipeline.View.DEPTH).withCull(false);
    this.fromSun = new Scene(size, size, sun, casters, dark, depthOnly);
    this.lookup = lookup;
  }

  /** The scene whose depth buffer is the map. */
  public Scene fromSun() {
    return fromSun;
  }

  public Lookup lookup() {
    return lookup;
  }

  public int size() {
    return fromSun.width();
  }

  /** The distance in world units from depth 0 to depth 1. */
  public double depthRange() {
    return fromSun.camera().usableFar() - fromSun.camera().near();
  }

  /** Takes an offset from an eye to the map: texels from its top left, and depth from 0 to 1. */
  public Matrix4d mapFromOffset(Vector3dc eye) {
    Vector3dc sun = fromSun.camera().eye();
    return new Matrix4d()
        .scaling(size() / 2.0, -size() / 2.0, 0.5)
        .translate(1, -1, 1)
        .mul(fromSun.clipFromOffset())
        .translate(eye.x() - sun.x(), eye.y() - sun.y(), eye.z() - sun.z());
  }

  /** The software rasterizer's copy of the map, top row first. It draws this before each frame. */
  public float[] depths() {
    if (depths.length == 0) {
      depths = new float[size() * size()];
    }
    return depths;
  }
}
