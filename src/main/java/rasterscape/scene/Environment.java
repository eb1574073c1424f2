package rasterscape.scene;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Scalars;
import rasterscape.image.LightImage;
import rasterscape.image.Texture;

/** What surrounds the objects of a scene. */
public record Environment(Lights lights, Sky sky, @Nullable Water water, @Nullable Haze haze) {

  /**
   * One sun, ambient light, and perhaps lamps.
   *
   * @param toSun the unit vector L, in world space
   * @param sun the light on a surface that faces the sun
   * @param ambientAbove the ambient light on a surface that faces up
   * @param ambientBelow the ambient light on a surface that faces down
   * @param lamps at most {@link Lamp#MOST}
   * @param shadow where the sun is hidden
   */
  public record Lights(
      Vector3dc toSun,
      Vector3dc sun,
      Vector3dc ambientAbove,
      Vector3dc ambientBelow,
      List<Lamp> lamps,
      @Nullable ShadowMap shadow) {
    public Lights(Vector3dc toSun, Vector3dc sun, Vector3dc ambientAbove, Vector3dc ambientBelow) {
      this(toSun, sun, ambientAbove, ambientBelow, List.of(), null);
    }

    /** The ambient light on a surface: {@code up} is 0 if it faces down, and 1 if it faces up. */
    public Vector3d ambient(double up, Vector3d dest) {
      return ambientBelow.lerp(ambientAbove, up, dest);
    }
  }

  /**
   * What is seen where nothing was drawn.
   *
   * @param glow the light that the air scatters forward, around the sun
   * @param clouds smooth noise; without it the sky is a backdrop in the horizon's color
   * @param cube a cube map that stands in for all of that, and shows in mirrors
   * @param picture light that is stretched over the frame, in place of any sky. Rays do not see it
   */
  public record Sky(
      Vector3dc zenith,
      Vector3dc horizon,
      Vector3dc glow,
      @Nullable Texture clouds,
      @Nullable Texture cube,
      @Nullable LightImage picture) {
    public Sky(
        Vector3dc zenith,
        Vector3dc horizon,
        Vector3dc glow,
        @Nullable Texture clouds,
        @Nullable Texture cube) {
      this(zenith, horizon, glow, clouds, cube, null);
    }

    public Sky(Vector3dc zenith, Vector3dc horizon, Vector3dc glow, @Nullable Texture clouds) {
      this(zenith, horizon, glow, clouds, null);
    }

    public static Sky backdrop(Vector3dc color) {
      return new Sky(color, color, new Vector3d(), null);
    }
  }

  /**
   * A sea without end. It is shaded over whatever lies under it, and is opaque over y = 0.
   *
   * @param level its height in world space: at least 0, and below the eye
   * @param ripples slopes in blue and alpha, mapped in world space
   */
  public record Water(double level, PlanarMap ripples) {
    /** The texture coordinates under a point, less whole repeats so that they stay precise. */
    public Vector2d ripplesAt(Vector3dc point) {
      return new Vector2d(
          Scalars.fract(point.x() * ripples.scaleU()), Scalars.fract(point.z() * ripples.scaleV()));
    }
  }

  /**
   * Air that hides what is far away.
   *
   * @param density the share of light lost over one unit, at y = 0
   * @param thickness the height over which the density falls to 1/e
   * @param horizon the distance over the ground at which everything has faded into the sky
   */
  public record Haze(double density, double thickness, double horizon) {}

  /** Whether the background is the same at every pixel. */
  public boolean isBackdrop() {
    return sky.clouds() == null && sky.cube() == null && sky.picture() == null && water == null;
  }
}
