package rasterscape.webgl;

import rasterscape.color.Encoding;
import rasterscape.scene.Draw;
import rasterscape.scene.Environment;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scene;

/**
 * The switches that shaders are compiled with. Each becomes a GLSL constant of the same name, so a
 * pixel pays only for what is on. A set of them is an {@code int}, with a bit for each. One that is
 * on also defines a macro, {@code HAS_} and its name.
 */
enum Feature {
  PARALLEL,
  ROUNDED_DEPTH,
  VIEW_DEPTH,
  VIEW_NORMALS,
  VIEW_WIREFRAME,
  VIEW_TRIANGLES,
  LIT_PER_VERTEX,
  LIT_PER_PIXEL,
  NORMAL_MAP,
  BUMPS,
  EVEN_AMBIENT,
  SHADOWS,
  RANDOM_FACES,
  GROUND,
  TINTED,
  CLOUDS,
  WATER,
  HAZE,
  EXPOSED,
  SIGMOID,
  SRGB;

  /** The features of {@code surface.vert} and {@code surface.frag} for one draw. */
  static int ofSurface(Scene scene, Draw draw) {
    Material material = draw.material();
    Environment.Lights lights = scene.environment().lights();
    boolean phong = scene.pipeline().shadingOf(material) == Pipeline.Shading.PHONG;
    int normals =
        NORMAL_MAP.when(phong && material.normalMap() != null)
            | BUMPS.when(phong && material.bumps() != null);
    int tinted = TINTED.when(draw.tint() != null);
    int ofView =
        switch (scene.pipeline().view()) {
          case DEPTH -> VIEW_DEPTH.when(true);
          case NORMALS -> VIEW_NORMALS.when(true) | normals;
          case WIREFRAME -> VIEW_WIREFRAME.when(true) | tinted;
          case TRIANGLES -> VIEW_TRIANGLES.when(true);
          case COLOR ->
              normals
                  | tinted
                  | LIT_PER_VERTEX.when(scene.pipeline().lightsVertices(material))
                  | LIT_PER_PIXEL.when(phong)
                  | EVEN_AMBIENT.when(lights.ambientAbove().equals(lights.ambientBelow(), 0))
                  | SHADOWS.when(material.horizonMap() != null)
                  | RANDOM_FACES.when(material.paint() instanceof Paint.RandomFaces)
                  | GROUND.when(material.paint() instanceof Paint.Ground)
                  | ofLightPath(scene);
        };
    return ofView
        | PARALLEL.when(scene.camera().isParallel())
        | ROUNDED_DEPTH.when(scene.pipeline().roundsDepth());
  }

  /** The features of {@code background.frag}. */
  static int ofBackground(Scene scene) {
    return CLOUDS.when(scene.environment().sky().clouds() != null)
        | PARALLEL.when(scene.camera().isParallel())
        | ofLightPath(scene);
  }

  /** The GLSL that declares a set of features. */
  static String declarations(int features) {
    StringBuilder glsl = new StringBuilder();
    for (Feature feature : values()) {
      boolean on = (features & feature.when(true)) != 0;
      glsl.append("const bool ").append(feature.name()).append(" = ").append(on).append(";\n");
      if (on) {
        glsl.append("#define HAS_").append(feature.name()).append("\n");
      }
    }
    return glsl.toString();
  }

  private static int ofLightPath(Scene scene) {
    return WATER.when(scene.environment().water() != null)
        | HAZE.when(scene.environment().haze() != null)
        | EXPOSED.when(scene.pipeline().exposure() != 1)
        | SIGMOID.when(scene.pipeline().tone() == Pipeline.ToneCurve.SIGMOID)
        | SRGB.when(scene.pipeline().output() == Encoding.SRGB);
  }

  // The bits are never stored, so the order of the constants is free to change.
  @SuppressWarnings("EnumOrdinal")
  private int when(boolean on) {
    return on ? 1 << ordinal() : 0;
  }
}
