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
  private static final Vector3dc DRY_GRASS = new Vector3d(1.75, 1.15, 1.2);
  private static final Vector3dc FOREST = new Vector3d(0.4, 0.55, 0.55);

  private static final Vector3dc SAND = new Vector3d(0.45, 0.38, 0.24);
  private static final Vector3dc SNOW = new Vector3d(0.8, 0.83, 0.88);

  private final Notes notes;
  private final Sampler sampler;
  private final TextureFilter filter;
  private final TexCoord above = new TexCoord();
  private final TexCoord side = new TexCoord();
  private final TexCoord turned = new TexCoord();
  private final Vector4d broad = new Vector4d();
  private final Vector4d fine = new Vector4d();
  private final Vector3d layer = new Vector3d();

  GroundShader(TextureFilter filter, Notes notes) {
    this.notes = notes;
    this.sampler = notes.sampler();
    this.filter = filter;
  }

  /**
   * The albedo of a fragment at the object-space height y. Every texture lies at its own angle and
   * scale, and noise at two more scales varies the rest, so no repeat lines up with another.
   */
  Vector3d groundColor(
      Paint.Ground ground, Fragment fragment, double y, Vector3dc normal, Vector3d dest) {
    Maps.place(ground.noise(), fragment.fromAbove(above), above);
    // Rock is steep, so from above its texture would be drawn out into streaks.
    Maps.place(ground.noise(), fragment.fromSide(side), side);
    lookUp(ground.noise().texture(), above, 3, 1).sub(0.5, 0.5, 0.5, 0.5, broad);
    lookUp(ground.noise().texture(), above, 11, -17).sub(0.5, 0.5, 0.5, 0.5, fine);
    // 0 at the shore and 1 at the summit.
    double height = (y - ground.shore()) / (ground.summit() - ground.shore());
    double steepness = 1 - normal.y();

    // Each of these numbers was chosen by eye.
    double dry = smoothstep(0, 0.55, 0.7 * height + broad.y + 0.5 * fine.y);
    double wooded = smoothstep(-0.2, 0, 0.6 * (broad.z + fine.z) - 2.2 * Math.abs(height - 0.14));
    double sand = 1 - smoothstep(0.006, 0.022, height + 0.08 * steepness + 0.025 * fine.x);
    double rock =
        smoothstep(0.26, 0.34, steepness + 0.6 * height * Math.abs(height) + 0.2 * fine.x);
    double snow = smoothstep(0.4, 0.44, height - 0.45 * steepness + 0.2 * (broad.w + fine.y));

    double grain = color(ground.grass(), above, 53, 22, dest).y;
    dest.lerp(dest.mul(DRY_GRASS, layer), dry);
    dest.lerp(dest.mul(FOREST, layer), wooded);
    dest.lerp(SAND.mul(0.75 + 2 * grain, layer), notes.add(Quantity.SAND, sand));
    dest.lerp(
        color(ground.rock(), side, 37, 9, layer).mul(1 + broad.x + 0.5 * fine.w),
        notes.add(Quantity.ROCK, rock));
    return dest.lerp(SNOW.mul(0.9 + grain, layer), notes.add(Quantity.SNOW, snow));
  }

  private Vector4dc lookUp(Texture texture, TexCoord at, int a, int b) {
    return sampler.texture(texture, filter, turned.turn(at, a, b));
  }

  private Vector3d color(Texture texture, TexCoord at, int a, int b, Vector3d dest) {
    return Sampler.rgb(lookUp(texture, at, a, b), dest);
  }
}
