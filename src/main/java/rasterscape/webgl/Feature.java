package rasterscape.webgl;

import rasterscape.color.Encoding;
import rasterscape.scene.Draw;
import rasterscape.scene.Environment;
import rasterscape.scene.Finish;
import rasterscape.scene.Glare;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scene;
import rasterscape.scene.Tone;

/**
 * The switches that shaders are compiled with. Each becomes a GLSL constant of the same name, so a
 * pixel pays only for what is on. A set of them is a whole number with a bit for each: a {@code
 * double}, since a {@code long} is slow in a browser. One that is on also defines a macro, {@code
 * HAS_} and its name.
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
  GLARE,
  CLIPPED_ONLY,
  ADAPTED,
  SIGMOID,
  MARKED,
  LIGHT_FRAME,
  PICTURE,
  SRGB,
  TEXTURED,
  VOLUME,
  VERTEX_COLORS,
  SHADOW_DEPTHS,
  RELIEF,
  DISPLACED,
  TWO_SIDED,
  PHONG_HIGHLIGHT,
  GGX,
  METAL,
  LAMPS,
  SHADOW_MAP,
  CUBE_MAP;

  // The bits are never stored, so the order of the constants is free to change.
  @SuppressWarnings("EnumOrdinal")
  private final double bit = Math.pow(2, ordinal());

  /** The features of {@code surface.vert} and {@code surface.frag} for one draw. */
  static double ofSurface(Scene scene, Draw draw) {
    Material material = draw.material();
    Environment.Lights lights = scene.environment().lights();
    boolean phong = scene.pipeline().shadingOf(material) == Pipeline.Shading.PHONG;
    double normals =
        NORMAL_MAP.when(phong && material.normalMap() != null)
            + BUMPS.when(phong && material.bumps() != null)
            + RELIEF.when(phong && material.finish().relief() != null)
            + TWO_SIDED.when(
                material.finish().twoSided()
                    && (phong || scene.pipeline().view() == Pipeline.View.COLOR));
    double tinted = TINTED.when(draw.tint() != null);
    double ofView =
        switch (scene.pipeline().view()) {
          case DEPTH -> VIEW_DEPTH.when(true);
          case NORMALS -> VIEW_NORMALS.when(true) + normals;
          case WIREFRAME -> VIEW_WIREFRAME.when(true) + tinted;
          case TRIANGLES -> VIEW_TRIANGLES.when(true);
          case COLOR ->
              normals
                  + tinted
                  + LIT_PER_VERTEX.when(scene.pipeline().lightsVertices(material))
                  + LIT_PER_PIXEL.when(phong)
                  + EVEN_AMBIENT.when(lights.ambientAbove().equals(lights.ambientBelow(), 0))
                  + SHADOWS.when(material.horizonMap() != null)
                  + ofPaint(material.paint())
                  + (material.lit() ? ofLighting(scene.environment(), material.finish()) : 0)
                  + ofLightPath(scene);
        };
    return ofView
        + DISPLACED.when(material.displaces())
        + PARALLEL.when(scene.camera().isParallel())
        + ROUNDED_DEPTH.when(scene.pipeline().roundsDepth());
  }

  /** The features of {@code background.frag}. */
  static double ofBackground(Scene scene) {
    return PICTURE.when(scene.environment().sky().picture() != null)
        + CUBE_MAP.when(scene.environment().sky().cube() != null)
        + CLOUDS.when(scene.environment().sky().clouds() != null)
        + PARALLEL.when(scene.camera().isParallel())
        + ofLightPath(scene);
  }

  /** The GLSL that declares a set of features. */
  static String declarations(double features) {
    StringBuilder glsl = new StringBuilder();
    for (Feature feature : values()) {
      boolean on = Math.floor(features / feature.bit) % 2 == 1;
      glsl.append("const bool ").append(feature.name()).append(" = ").append(on).append(";\n");
      if (on) {
        glsl.append("#define HAS_").append(feature.name()).append("\n");
      }
    }
    return glsl.toString();
  }

  private static double ofPaint(Paint paint) {
    return RANDOM_FACES.when(paint instanceof Paint.RandomFaces)
        + GROUND.when(paint instanceof Paint.Ground)
        + TEXTURED.when(paint instanceof Paint.Textured)
        + VOLUME.when(paint instanceof Paint.Volume)
        + VERTEX_COLORS.when(paint instanceof Paint.VertexColors)
        + SHADOW_DEPTHS.when(paint instanceof Paint.ShadowDepths);
  }

  private static double ofLighting(Environment around, Finish finish) {
    return PHONG_HIGHLIGHT.when(finish.highlight() == Finish.Highlight.PHONG)
        + GGX.when(finish.highlight() == Finish.Highlight.GGX)
        + METAL.when(finish.metal())
        + LAMPS.when(!around.lights().lamps().isEmpty())
        + SHADOW_MAP.when(around.lights().shadow() != null)
        + CUBE_MAP.when(around.sky().cube() != null && finish.mirror() > 0);
  }

  private static double ofLightPath(Scene scene) {
    return WATER.when(scene.environment().water() != null)
        + HAZE.when(scene.environment().haze() != null)
        + (scene.pipeline().tone().keepsLight()
            ? LIGHT_FRAME.when(true)
            : ofOutput(scene.pipeline()));
  }

  private static double ofOutput(Pipeline pipeline) {
    Tone tone = pipeline.tone();
    Glare glare = tone.glare();
    return EXPOSED.when(pipeline.exposure() != 1)
        + GLARE.when(glare != null)
        + CLIPPED_ONLY.when(glare != null && glare.clippedOnly())
        + ADAPTED.when(tone.adapts())
        + SIGMOID.when(tone.curve() == Tone.Curve.SIGMOID)
        + MARKED.when(tone.marks())
        + SRGB.when(pipeline.output() == Encoding.SRGB);
  }

  private double when(boolean on) {
    return on ? bit : 0;
  }
}
