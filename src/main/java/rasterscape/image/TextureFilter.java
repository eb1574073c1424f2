package rasterscape.image;

/** How texels are combined into the color at a point. */
public enum TextureFilter {
  /** The one texel under the point. */
  NEAREST,
  /** The four texels around the point, weighted by nearness. */
  BILINEAR,
  /** Bilinear in the two mipmap levels whose texels are closest to a pixel in size, blended. */
  TRILINEAR
}
