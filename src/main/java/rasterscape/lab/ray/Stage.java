package rasterscape.lab.ray;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Memo;
import rasterscape.color.Encoding;
import rasterscape.geometry.Analytic;
import rasterscape.geometry.Mesh;
import rasterscape.image.CubeMaps;
import rasterscape.image.Image;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Solids;
import rasterscape.scene.Draw;
import rasterscape.scene.Environment;
import rasterscape.scene.Finish;
import rasterscape.scene.Material;
import rasterscape.scene.Motion;
import rasterscape.scene.Paint;
import rasterscape.scene.TextureMap;
import rasterscape.scene.Tracing;
import rasterscape.settings.NumberType;
import rasterscape.settings.Setting;

/** The settings, materials and props that this lab's scenes share. */
final class Stage {
  static final Setting<Double> SAMPLES =
      new Setting<>(
          "samples",
          NumberType.integer(1, Tracing.MOST_SAMPLES, NumberType.Slider.LOGARITHMIC),
          16.0,
          "Samples",
          "Rays from the eye for each pixel. A grid of them has the largest square that fits.");
  static final Setting<Double> SEED =
      new Setting<>(
          "seed",
          NumberType.integer(0, Integer.MAX_VALUE, NumberType.Slider.NONE),
          1.0,
          "Seed",
          "Picks the random samples. The same seed gives the same picture.");
  static final Setting<Double> DEPTH =
      Setting.integer(
          "depth",
          5,
          0,
          Tracing.MOST_DEPTH,
          "Depth",
          "How often a ray may be mirrored or refracted.");
  static final Setting<Boolean> SHADOWS =
      Setting.toggle("shadows", true, "Shadow rays", "Sends a ray from each hit to each light.");
  static final Setting<Double> INDEX =
      Setting.number(
          "refractive-index",
          1.5,
          1,
          2.5,
          "",
          "Refractive index",
          "That of the glass. Water has 1.33, and diamond 2.42.");

  /** The rasterized floor reaches so far each way. The traced one has no end. */
  static final double REACH = 64;

  private static final Memo<Integer, Texture> SKY =
      new Memo<>(side -> CubeMaps.of("Sky", side, Stage::skyLight));
  private static final Memo<Integer, Texture> TILES =
      new Memo<>(
          side ->
              Texture.of(
                  "Tiles",
                  Image.painted(
                      side, side, (x, y) -> (2 * x < side) == (2 * y < side) ? 0xe9e2d4 : 0x54606e),
                  Encoding.SRGB));

  private Stage() {}

  static Tracing.Sampling sampling(Board board) {
    int count = board.get(SAMPLES).intValue();
    return new Tracing.Sampling(
        count < 4 ? Tracing.Pattern.ONE : Tracing.Pattern.JITTERED,
        count,
        board.get(SEED).intValue());
  }

  static Material plastic(int rgb) {
    return material(rgb, 0.35, false, 0.04, 0);
  }

  static Material matte(int rgb) {
    return material(rgb, 0, false, 0, 0);
  }

  static Material metal(int rgb) {
    return material(rgb, 1, true, 0.85, 0);
  }

  static Material glass(int rgb, double refractiveIndex) {
    return material(rgb, 0.8, false, 0, refractiveIndex);
  }

  /** A sun from the upper left, under a clear sky. */
  static void daylight(Diorama view) {
    view.setSurroundings(SKY.get(48));
    view.setLights(
        new Environment.Lights(
            new Vector3d(-0.55, 0.75, 0.42).normalize(),
            new Vector3d(0.95, 0.87, 0.75),
            new Vector3d(0.2, 0.24, 0.31),
            new Vector3d(0.16, 0.14, 0.12)));
  }

  /** Squares of one unit. */
  static Paint tiles(TextureFilter filter) {
    return new Paint.Textured(TextureMap.of(TILES.get(128), filter).placed(REACH, REACH, 0, 0));
  }

  static Material tiled() {
    return Material.plain(tiles(TextureFilter.TRILINEAR), 0, 1);
  }

  /** The plane y = 0. */
  static void floor(Diorama view, Material material) {
    add(view, Analytic.Kind.PLANE, ground(), material, null);
  }

  /** A ball that lies on the floor. */
  static void ball(Diorama view, double x, double z, double radius, Material material) {
    add(view, Analytic.Kind.SPHERE, standing(x, z, radius, radius), material, null);
  }

  /** Takes a solid to where it stands on the floor. */
  static Matrix4d standing(double x, double z, double radius, double halfHeight) {
    return new Matrix4d().translate(x, halfHeight, z).scale(radius, halfHeight, radius);
  }

  /** Adds a surface that rays meet by its equation, and the rasterizer draws as a mesh. */
  static void add(
      Diorama view,
      Analytic.Kind kind,
      Matrix4dc worldFromObject,
      Material material,
      @Nullable Motion motion) {
    view.add(
        new Draw(mesh(kind), worldFromObject, material, view.triangleCount(), null)
            .with(Analytic.of(kind), motion));
  }

  /**
   * Glass, metal and plastic on a tiled floor. Only if {@code exact} are its solids analytic. An
   * index of 0 leaves the place of the glass ball free.
   */
  static void stillLife(Diorama view, double refractiveIndex, boolean exact) {
    daylight(view);
    List<Analytic.Kind> kinds =
        List.of(
            Analytic.Kind.SPHERE,
            Analytic.Kind.SPHERE,
            Analytic.Kind.TORUS,
            Analytic.Kind.CONE,
            Analytic.Kind.CYLINDER,
            Analytic.Kind.PLANE);
    List<Matrix4dc> places =
        List.of(
            standing(0.75, 1.1, 0.75, 0.75),
            standing(-1.05, -0.7, 1.05, 1.05),
            new Matrix4d().translate(-1.45, 0.19, 1.5).scale(0.63),
            standing(1.45, -1.9, 0.6, 0.95),
            standing(2.45, -0.1, 0.45, 0.5),
            ground());
    List<Material> materials =
        List.of(
            glass(0xf4fffb, refractiveIndex),
            metal(0xf2f2f2),
            metal(0xffcf70),
            plastic(0xdc4630),
            plastic(0x2c7fd6),
            tiled());
    for (int i = refractiveIndex > 0 ? 0 : 1; i < kinds.size(); i++) {
      if (exact) {
        add(view, kinds.get(i), places.get(i), materials.get(i), null);
      } else {
        view.add(mesh(kinds.get(i)), places.get(i), materials.get(i));
      }
    }
  }

  static Mesh mesh(Analytic.Kind kind) {
    return switch (kind) {
      case PLANE, POLYGON, DISC -> Solids.SQUARE;
      case SPHERE -> Solids.ball();
      case CYLINDER -> Solids.cylinder();
      case CONE -> Solids.cone();
      case TORUS -> Solids.torus();
    };
  }

  private static Matrix4d ground() {
    return new Matrix4d().rotateX(-Math.PI / 2).scale(REACH);
  }

  private static Material material(
      int rgb, double specular, boolean metal, double mirror, double refractiveIndex) {
    return Material.plain(new Paint.Solid(Encoding.SRGB.decode(rgb, new Vector3d())), specular, 200)
        .with(new Finish(Finish.Highlight.BLINN, metal, false, mirror, null, refractiveIndex));
  }

  private static Vector3dc skyLight(Vector3dc direction) {
    double height = Math.max(direction.y(), 0);
    return new Vector3d(0.86, 0.84, 0.8)
        .lerp(new Vector3d(0.13, 0.3, 0.68), 1.3 * height / (0.3 + height));
  }
}
