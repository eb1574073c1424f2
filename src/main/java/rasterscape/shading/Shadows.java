package rasterscape.shading;

import org.joml.Matrix4dc;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Scalars;
import rasterscape.color.Srgb;
import rasterscape.scene.ShadowMap;

/** The twin of {@code shadows.glsl}: tests points against the sun's shadow map. */
public final class Shadows {
  /** A surface that the light only grazes would otherwise need an endless bias. */
  private static final double STEEPEST_SLOPE = 10;

  private final ShadowMap map;
  private final Matrix4dc mapFromOffset;
  private final Vector3dc toSun;
  private final Notes notes;
  private final Vector3d inMap = new Vector3d();

  /** For points that are given by their offset from this eye. */
  public Shadows(ShadowMap map, Vector3dc eye, Notes notes) {
    this.map = map;
    this.mapFromOffset = map.mapFromOffset(eye);
    this.toSun = map.fromSun().camera().back();
    this.notes = notes;
  }

  /** The share of the sun that reaches a point: the mean of the tests around it. */
  public double sunlitShare(Vector3dc offset, Vector3dc normal) {
    ShadowMap.Lookup lookup = map.lookup();
    notes.add(Quantity.SHADOW_PLACE, mapFromOffset.transformPosition(offset, inMap));
    notes.add(Quantity.SHADOW_DEPTH, storedDepth(inMap.x, inMap.y));
    double bias = bias(lookup, normal.dot(toSun)) / map.depthRange();
    double depth = Math.min(inMap.z - notes.add(Quantity.SHADOW_BIAS, bias), 1);

    double reach = Math.max(lookup.filterWidth(), 0.001) / 2;
    double lit = 0;
    double all = 0;
    for (double y = Math.floor(inMap.y - reach); y < inMap.y + reach; y++) {
      for (double x = Math.floor(inMap.x - reach); x < inMap.x + reach; x++) {
        double weight = overlap(x, inMap.x, reach) * overlap(y, inMap.y, reach);
        lit += depth <= storedDepth(x, y) ? weight : 0;
        all += weight;
      }
    }
    return notes.add(Quantity.SUNLIT_SHARE, all > 0 ? lit / all : 1);
  }

  /** How far a point moves toward the sun before its test, in world units, for a given N · L. */
  public static double bias(ShadowMap.Lookup lookup, double facing) {
    double cosine = Scalars.clamp(facing, 0.001, 1);
    double slope = Math.min(Math.sqrt(1 - cosine * cosine) / cosine, STEEPEST_SLOPE);
    return lookup.bias() + lookup.slopeBias() * slope;
  }

  /** The depth at a place in texels. Outside the map, nothing stands in the sun's way. */
  public double storedDepth(double x, double y) {
    int size = map.size();
    return x >= 0 && y >= 0 && x < size && y < size ? map.depths()[size * (int) y + (int) x] : 1;
  }

  /** The map as a picture on the unit square, with v up: black is nearest to the sun. */
  double mapShade(Vector2dc uv) {
    return Srgb.decode(storedDepth(uv.x() * map.size(), (1 - uv.y()) * map.size()));
  }

  /** How much of a texel's side lies within reach of a center. */
  private static double overlap(double texel, double center, double reach) {
    return Math.min(texel + 1, center + reach) - Math.max(texel, center - reach);
  }
}
