package rasterscape.image;

import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import rasterscape.base.Scalars;
import rasterscape.color.Encoding;

/** Makes cube maps. */
public final class CubeMaps {
  private CubeMaps() {}

  /** A cube map of the linear light that comes from each unit direction. */
  public static Texture of(String name, int side, Function<Vector3dc, Vector3dc> light) {
    Vector3d direction = new Vector3d();
    IntBinaryOperator texel =
        (x, y) -> {
          CubeFace.ALL
              .get(y / side)
              .direction((x + 0.5) / side, (y % side + 0.5) / side, direction);
          return Encoding.SRGB.encode(light.apply(direction.normalize()));
        };
    return Texture.layered(name, Image.painted(side, 6 * side, texel), Texture.Kind.CUBE);
  }

  /** From a picture of longitude and latitude, whose middle lies toward -z. */
  public static Texture ofPanorama(Texture panorama, int side) {
    Sampler sampler = new Sampler(null);
    TexCoord at = new TexCoord();
    // Four faces go around the horizon. That tells the sampler how much to shrink.
    at.perPixelX.set(0.25 / side, 0);
    double pole = 0.5 / Math.min(panorama.level(0).height(), 2 * side);
    return of(
        panorama.name(),
        side,
        direction -> {
          double longitude = Math.atan2(direction.x(), -direction.z()) / (2 * Math.PI);
          double latitude = Math.asin(direction.y()) / Math.PI;
          at.uv.set(0.5 + longitude, Scalars.clamp(0.5 + latitude, pole, 1 - pole));
          Vector4dc texel =
              sampler.texture(panorama, TextureFilter.TRILINEAR, Texture.Wrap.REPEAT, at);
          return Sampler.rgb(texel, new Vector3d());
        });
  }
}
