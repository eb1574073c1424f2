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
    boolean lit,
    Finish finish) {
  public Material(
      Paint paint,
      double specular,
      double shininess,
      @Nullable PlanarMap normalMap,
      @Nullable PlanarMap bumps,
      @Nullable PlanarMap horizonMap) {
    this(paint, specular, shininess, normalMap, bumps, horizonMap, true, Finish.PLAIN);
  }

  /** Whether it has textures that are laid on from above. */
  public boolean hasPlanarMaps() {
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
    return unlit(new Paint.Solid(linearColor));
  }

  public static Material unlit(Paint paint) {
    return new Material(paint, 0, 1, null, null, null, false, Finish.PLAIN);
  }

  public Material with(Finish other) {
    return new Material(paint, specular, shininess, normalMap, bumps, horizonMap, lit, other);
  }

  /** Whether the vertex shader moves the vertices, so that the mesh's bounds do not hold. */
  public boolean displaces() {
    Relief relief = finish.relief();
    return relief != null && relief.displacement() != 0;
  }
}
