package rasterscape.shading;

import static rasterscape.base.Scalars.smoothstep;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.image.Sampler;
import rasterscape.image.TexCoord;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.scene.Paint;

/** The twin of {@code ground.glsl}: sand, grass, rock and snow, by height and slope. */
final class GroundShader {
  private static final Vector3dc DRY_GRASS = new Vector3d(1.9, 1.25, 0.9);
  private static final Vector3dc FOREST = new Vector3d(0.3, 0.46, 0.42);

  private final Sampler sampler;
  private final TextureFilter filter;
  private final TexCoord placed = new TexCoord();
  private final TexCoord turned = new TexCoord();
  private final Vector4d broad = new Vector4d();
  private final Vector4d fine = new Vector4d();
  private final Vector3d layer = new Vector3d();
  private final Vector3d tinted = new Vector3d();

  GroundShader(Sampler sampler, TextureFilter filter) {
    this.sampler = sampler;
    this.filter = filter;
  }

  /**
   * The albedo at an object-space (x, z) and height. Every texture lies at its own angle and scale,
   * and two of them vary the rest, so no repeat lines up with another.
   */
  Vector3d groundColor(
      Paint.Ground ground, TexCoord plan, double y, Vector3dc normal, Vector3d dest) {
    Maps.place(ground.noise(), plan, placed);
    lookUp(ground.noise().texture(), 3, 1).sub(0.5, 0.5, 0.5, 0.5, broad);
    lookUp(ground.noise().texture(), 11, -17).sub(0.5, 0.5, 0.5, 0.5, fine);
    double height = (y - ground.shore()) / (ground.summit() - ground.shore());
    double steepness = 1 - normal.y();

    double dry = smoothstep(-0.1, 0.45, broad.y + 0.5 * fine.y + 0.7 * height - 0.1);
    double wooded =
        smoothstep(0, 0.16, broad.z + 0.6 * fine.z + 0.2 - 2.2 * Math.abs(height - 0.14));
    color(ground.grass(), 53, 22, dest);
    dest.lerp(dest.mul(DRY_GRASS, tinted), dry);
    dest.lerp(dest.mul(FOREST, tinted), wooded);

    double sand = 1 - smoothstep(0.006, 0.022, height + 0.025 * fine.x);
    dest.lerp(color(ground.sand(), 41, -60, layer), sand);

    double rock =
        smoothstep(0.27, 0.37, steepness + 0.36 * height + 0.16 * fine.x + 0.1 * broad.w - 0.05);
    dest.lerp(color(ground.rock(), 19, 30, layer).mul(1 + 0.7 * broad.x + 0.5 * fine.w), rock);

    double snow = smoothstep(0.36, 0.42, height - 0.62 * steepness + 0.2 * broad.w + 0.14 * fine.y);
    return dest.lerp(color(ground.snow(), 29, -8, layer), snow);
  }

  private Vector4dc lookUp(Texture texture, int a, int b) {
    return sampler.texture(texture, filter, turned.turn(placed, a, b));
  }

  private Vector3d color(Texture texture, int a, int b, Vector3d dest) {
    Vector4dc texel = lookUp(texture, a, b);
    return dest.set(texel.x(), texel.y(), texel.z());
  }
}
