package rasterscape.scene;

import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;

/**
 * A texture laid on by the mesh's uvs, and how it is read.
 *
 * @param anisotropy how many samples a GPU may take along a pixel's footprint; 1 for the plain
 *     filter. Each GPU does this in its own way, so the software rasterizer does not
 * @param place the texture is read at uv · (x, y) + (z, w)
 */
public record TextureMap(
    Texture texture, TextureFilter filter, Texture.Wrap wrap, int anisotropy, Vector4dc place) {
  /** At the uvs as they are, with the texture's own wrap. */
  public static TextureMap of(Texture texture, TextureFilter filter) {
    return new TextureMap(texture, filter, texture.wrap(), 1, new Vector4d(1, 1, 0, 0));
  }

  public TextureMap placed(double scaleU, double scaleV, double shiftU, double shiftV) {
    return new TextureMap(
        texture, filter, wrap, anisotropy, new Vector4d(scaleU, scaleV, shiftU, shiftV));
  }
}
