package rasterscape.image;

/** How texels are combined into the color at a point. */
public enum TextureFilter {
  /** The one texel under the point. */
  NEAREST,
  /** The four texels around the point, weighted by nearness. */
  BILINEAR,
  /** One texel, from the mipmap level whose texels are closest to a pixel in size. */
  NEAREST_MIPMAP_NEAREST,
  /** Bilinear in that level. */
  LINEAR_MIPMAP_NEAREST,
  /** One texel from each of the two closest levels, blended. */
  NEAREST_MIPMAP_LINEAR,
  /** Bilinear in the two closest levels, blended: GL's {@code LINEAR_MIPMAP_LINEAR}. */
  TRILINEAR;

  public boolean blendsTexels() {
    return this == BILINEAR || this == LINEAR_MIPMAP_NEAREST || this == TRILINEAR;
  }

  public boolean usesMipmaps() {
    return this != NEAREST && this != BILINEAR;
  }

  public boolean blendsLevels() {
    return this == NEAREST_MIPMAP_LINEAR || this == TRILINEAR;
  }
}
