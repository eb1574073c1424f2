package rasterscape.webgl;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.scene.Draw;
import rasterscape.scene.Environment;
import rasterscape.scene.Lamp;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Pane;
import rasterscape.scene.PlanarMap;
import rasterscape.scene.Relief;
import rasterscape.scene.Scene;
import rasterscape.scene.ShadowMap;
import rasterscape.scene.TextureMap;
import rasterscape.shading.Maps;
import rasterscape.shading.Views;

/** Hands the values of a scene to the uniforms of the shaders. */
final class Uniforms {
  /** The shaders' textures, each with a texture unit of its own. */
  private enum Slot {
    NORMAL_MAP(0, "uNormalMap"),
    BUMPS(1, "uBumps"),
    HORIZON_MAP(2, "uHorizonMap"),
    NOISE(3, "uNoise"),
    GRASS(4, "uGrass"),
    ROCK(5, "uRock"),
    CLOUDS(6, "uClouds"),
    RIPPLES(7, "uRipples"),
    TEXTURE(8, "uTexture"),
    RELIEF(9, "uRelief"),
    VOLUME(10, "uVolume"),
    CUBE(11, "uCube");

    private final int unit;
    private final String sampler;
    private final String place;

    Slot(int unit, String sampler) {
      this.unit = unit;
      this.sampler = sampler;
      this.place = sampler + "Place";
    }
  }

  private final GpuTextures textures;
  private final Matrix4d matrix = new Matrix4d();

  private final Matrix4d clipFromOffset = new Matrix4d();
  private final Vector2d corner = new Vector2d();
  private Matrix3d rayFromPixel = new Matrix3d();
  private Matrix3d startFromPixel = new Matrix3d();

  Uniforms(GpuTextures textures) {
    this.textures = textures;
  }

  /** Works out a pane's matrices. For {@code upsideDown}, see {@link RenderTarget}. */
  void beginPane(Pane pane, int pictureHeight, boolean upsideDown) {
    clipFromOffset.scaling(1, upsideDown ? -1 : 1, 1).mul(pane.scene().clipFromOffset());
    corner.set(pane.left(), upsideDown ? pane.top() : pictureHeight - pane.top());
    rayFromPixel = pane.rayFromPixel();
    startFromPixel = pane.startFromPixel();
    if (!upsideDown) {
      Matrix3d pixelFromWindow = new Matrix3d(1, 0, 0, 0, -1, 0, 0, pictureHeight, 1);
      rayFromPixel.mul(pixelFromWindow);
      startFromPixel.mul(pixelFromWindow);
    }
  }

  /** What stays the same for a whole pane. */
  void setScene(Program program, Scene scene) {

    program.set("uClipFromOffset", clipFromOffset);
    program.set("uNear", scene.camera().near());
    program.set("uMiddle", Views.middle(scene.camera()));
    program.set("uFar", scene.camera().usableFar());
    program.set("uToViewer", scene.camera().toViewer());
    program.set("uDepthSteps", scene.pipeline().depthSteps());
    program.set("uExposure", scene.pipeline().exposure());
    program.set("uA", scene.pipeline().tone().a());
    program.set("uB", scene.pipeline().tone().b());
    program.set("uPane", corner.x, corner.y, scene.width(), scene.height());

    Environment.Lights lights = scene.environment().lights();
    program.set("uToSun", lights.toSun());
    program.set("uSunElevation", Maps.elevation(lights.toSun()));
    program.set("uSun", lights.sun());
    program.set("uAmbientAbove", lights.ambientAbove());
    program.set("uAmbientBelow", lights.ambientBelow());
    if (program.uses("uRayFromPixel")) {
      setOutdoors(program, scene);
    }
    setLamps(program, lights.lamps(), scene.camera().eye());
    if (lights.shadow() != null) {
      setShadow(program, lights.shadow(), scene.camera().eye());
    }
    // Samplers of different types may not share a unit, even if they are never read.
    program.setInt(Slot.VOLUME.sampler, Slot.VOLUME.unit);
    program.setInt(Slot.CUBE.sampler, Slot.CUBE.unit);
    Texture cube = scene.environment().sky().cube();
    if (cube != null) {
      bind(program, Slot.CUBE, cube, TextureFilter.BILINEAR);
    }
  }

  private static void setLamps(Program program, List<Lamp> lamps, Vector3dc eye) {
    program.setInt("uLampCount", lamps.size());
    for (int i = 0; i < lamps.size(); i++) {
      Lamp lamp = lamps.get(i);
      double w = lamp.directional() ? 0 : 1;
      Vector3d place = new Vector3d(lamp.place()).fma(-w, eye);
      String name = "uLamps[" + i + "].";
      program.set(name + "place", place.x, place.y, place.z, w);
      program.set(name + "color", lamp.color());
      program.set(name + "falloff", lamp.falloff());
    }
  }

  private static void setShadow(Program program, ShadowMap map, Vector3dc eye) {
    program.setInt("uShadowMap", ShadowTarget.UNIT);
    program.set("uMapFromOffset", map.mapFromOffset(eye));
    program.set("uBias", map.lookup().bias() / map.depthRange());
    program.set("uSlopeBias", map.lookup().slopeBias() / map.depthRange());
    program.set("uShadowFilter", map.lookup().filterWidth());
  }

  private void setOutdoors(Program program, Scene scene) {
    program.set("uRayFromPixel", rayFromPixel);
    program.set("uStartFromPixel", startFromPixel);
    program.set("uEyeHeight", scene.camera().eye().y());
    Environment.Sky sky = scene.environment().sky();
    program.set("uZenith", sky.zenith());
    program.set("uHorizon", sky.horizon());
    program.set("uGlow", sky.glow());
    program.set("uSunDisc", scene.pipeline().tone().sunDisc());
    if (sky.clouds() != null) {
      bind(program, Slot.CLOUDS, sky.clouds(), TextureFilter.TRILINEAR);
    }
    Environment.Water water = scene.environment().water();
    if (water != null) {
      PlanarMap ripples = water.ripples();
      Vector2d shift = water.ripplesAt(scene.camera().eye());
      program.set("uWaterLevel", water.level());
      program.set(Slot.RIPPLES.place, ripples.scaleU(), ripples.scaleV(), shift.x, shift.y);
      bind(program, Slot.RIPPLES, ripples.texture(), TextureFilter.TRILINEAR);
    }
    Environment.Haze haze = scene.environment().haze();
    if (haze != null) {
      program.set("uHazeDensity", haze.density());
      program.set("uHazeThickness", haze.thickness());
      program.set("uHazeHorizon", haze.horizon());
    }
  }

  void setTransform(Program program, Scene scene, Draw draw) {
    program.set("uOffsetFromObject", scene.offsetFromObject(draw, matrix));
    program.set("uNormalMatrix", draw.normalMatrix());
  }

  void setMaterial(Program program, Material material, TextureFilter filter) {
    program.set("uSpecular", material.specular());
    program.set("uShininess", material.shininess());
    bind(program, Slot.NORMAL_MAP, material.normalMap(), TextureFilter.TRILINEAR);
    bind(program, Slot.BUMPS, material.bumps(), filter);
    bind(program, Slot.HORIZON_MAP, material.horizonMap(), TextureFilter.BILINEAR);
    program.set("uMirror", material.finish().mirror());
    Relief relief = material.finish().relief();
    if (relief != null) {
      program.set("uReliefStrength", relief.strength());
      program.set("uDisplacement", relief.displacement());
      bind(program, Slot.RELIEF, relief.map());
    }
    if (material.paint() instanceof Paint.Solid solid) {
      program.set("uColor", solid.color());
    } else if (material.paint() instanceof Paint.Textured textured) {
      program.set("uColor", textured.color());
      bind(program, Slot.TEXTURE, textured.map());
    } else if (material.paint() instanceof Paint.Volume volume) {
      bind(program, Slot.VOLUME, volume.texture(), volume.filter());
    } else if (material.paint() instanceof Paint.RandomFaces faces) {
      program.setInt("uSeed", faces.seed());
    } else if (material.paint() instanceof Paint.Ground ground) {
      program.set("uShore", ground.shore());
      program.set("uSummit", ground.summit());
      bind(program, Slot.NOISE, ground.noise(), filter);

      bind(program, Slot.GRASS, ground.grass(), filter);
      bind(program, Slot.ROCK, ground.rock(), filter);
    }
  }

  /** What changes with every draw. */
  void setDraw(Program program, Draw draw) {
    program.setInt("uFirstTriangle", draw.firstTriangle());
    if (draw.tint() != null) {
      program.set("uTint", draw.tint());
    }
  }

  private void bind(Program program, Slot slot, @Nullable PlanarMap map, TextureFilter filter) {
    if (map != null) {
      program.set(slot.place, map.scaleU(), map.scaleV(), map.shiftU(), map.shiftV());
      bind(program, slot, map.texture(), filter);
    }
  }

  private void bind(Program program, Slot slot, Texture texture, TextureFilter filter) {
    if (program.uses(slot.sampler)) {
      program.setInt(slot.sampler, slot.unit);
      textures.bind(slot.unit, texture, filter, texture.wrap(), 1);
    }
  }

  private void bind(Program program, Slot slot, TextureMap map) {
    Vector4dc place = map.place();
    program.set(slot.place, place.x(), place.y(), place.z(), place.w());
    program.setInt(slot.sampler, slot.unit);
    textures.bind(slot.unit, map.texture(), map.filter(), map.wrap(), map.anisotropy());
  }
}
