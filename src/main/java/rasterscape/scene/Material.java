package rasterscape.scene;

import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * How a surface answers light.
 *
 * @param specular the strength of the Blinn-Phong highlight, from 0 to 1
 * @param shininess the exponent of the highlight
 * @param normalMap world-space normals that Phong shading takes in place of the mesh's
 * @param bumps slopes in red and green, which roughen the normal under Phong shading
 * @param horizonMap where the sun and the sky are hidden; see {@code maps.glsl}
 * @param lit if not, it is drawn as if shading were off
 */
public record Material(
    Paint paint,
    double specular,
    double shininess,
    @Nullable PlanarMap normalMap,
    @Nullable PlanarMap bumps,
    @Nullable PlanarMap horizonMap,
    boolean lit) {
  public Material(
      Paint paint,
      double specular,
      double shininess,
      @Nullable PlanarMap normalMap,
      @Nullable PlanarMap bumps,
      @Nullable PlanarMap horizonMap) {
    this(paint, specular, shininess, normalMap, bumps, horizonMap, true);
  }

  public boolean hasTextures() {
    return normalMap != null
        || bumps != null
        || horizonMap != null
        || paint instanceof Paint.Ground;
  }

  /** A material without maps. */
  public static Material plain(Paint paint, double specular, double shininess) {
    return new Material(paint, specular, shininess, null, null, null);
  }

  /** Shows its own color under any shading and any light: for lines and markers. */
  public static Material unlit(Vector3dc linearColor) {
    return new Material(new Paint.Solid(linearColor), 0, 1, null, null, null, false);
  }
}
