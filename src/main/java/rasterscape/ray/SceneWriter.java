package rasterscape.ray;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.camera.Camera;
import rasterscape.camera.Projection;
import rasterscape.image.Texture;
import rasterscape.scene.Draw;
import rasterscape.scene.Environment;
import rasterscape.scene.Finish;
import rasterscape.scene.Glare;
import rasterscape.scene.Lamp;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Pipeline;
import rasterscape.scene.PlanarMap;
import rasterscape.scene.Scene;
import rasterscape.scene.TextureMap;
import rasterscape.scene.Tone;
import rasterscape.scene.Tracing;

/**
 * Packs traced scenes for a {@link SceneReader}, which takes everything in the same order. What
 * only rasterizers heed is left out: the wipe, the shadow map, culling and the depth buffer.
 */
@SuppressWarnings("EnumOrdinal") // Both ends of a message run the same program.
public final class SceneWriter {
  private final SceneParts copies = new SceneParts();
  private final List<Double> numbers = new ArrayList<>();
  private final Map<Integer, Message> parts = new HashMap<>();

  /** Begins another picture. Meshes and textures that two in a row do without are let go. */
  public void turnPage() {
    copies.age();
  }

  public PackedScene write(Scene scene, Tracing tracing) {
    put(Message.Kind.SCENE.ordinal(), SceneParts.nextNumber(), scene.width(), scene.height());
    camera(scene.camera());
    put(scene.draws().size());
    scene.draws().forEach(this::draw);
    environment(scene.environment());
    Pipeline pipeline = scene.pipeline();
    // Culling and the depth test matter to the frame that is metered.
    put(pipeline.cullBackFaces() ? 1 : 0, pipeline.depthTest() ? 1 : 0);
    put(pipeline.shading().ordinal(), pipeline.filter().ordinal(), pipeline.exposure());
    tone(pipeline.tone());
    put(pipeline.output().ordinal(), pipeline.view().ordinal());
    tracing(tracing);
    double[] all = new double[numbers.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = numbers.get(i);
    }
    PackedScene packed = new PackedScene(all, new ArrayList<>(parts.values()));
    numbers.clear();
    parts.clear();
    return packed;
  }

  private void tone(Tone tone) {
    Glare glare = tone.glare();
    put(tone.curve().ordinal(), tone.a(), tone.b(), glare == null ? 0 : 1);
    if (glare != null) {
      put(glare.clippedOnly() ? 1 : 0, glare.share(), glare.radius());
    }
    put(tone.marks() ? 1 : 0);
  }

  private void camera(Camera camera) {
    vectors(camera.eye(), camera.target(), camera.up());
    put(camera.fovDegrees(), camera.near(), camera.far());
    Projection lines = camera.projection();
    flag(lines.parallel());
    put(lines.shiftX(), lines.shiftY(), lines.shearX(), lines.shearY(), lines.aspect());
  }

  private void draw(Draw draw) {
    part(draw.mesh().vertices(), draw.mesh().vertices().version());
    part(draw.mesh().triangles(), 0);
    for (int i = 0; i < 16; i++) {
      put(draw.worldFromObject().get(i / 4, i % 4));
    }
    material(draw.material());
    put(draw.firstTriangle());
    optional(draw.tint(), this::vectors);
    optional(
        draw.analytic(),
        analytic -> {
          put(analytic.kind().ordinal(), analytic.outline().size());
          analytic.outline().forEach(corner -> put(corner.x(), corner.y()));
        });
    optional(
        draw.motion(),
        motion -> {
          vectors(motion.velocity());
          put(motion.spin());
        });
  }

  private void material(Material material) {
    paint(material.paint());
    put(material.specular(), material.shininess());
    optional(material.normalMap(), this::planarMap);
    optional(material.bumps(), this::planarMap);
    optional(material.horizonMap(), this::planarMap);
    flag(material.lit());
    Finish finish = material.finish();
    put(finish.highlight().ordinal());
    flag(finish.metal());
    flag(finish.twoSided());
    put(finish.mirror());
    optional(
        finish.relief(),
        relief -> {
          textureMap(relief.map());
          put(relief.strength(), relief.displacement());
        });
    put(finish.refractiveIndex());
  }

  /** Says no for each kind that it is not, until it comes to its own. */
  private void paint(Paint paint) {
    if (flag(paint instanceof Paint.Solid)) {
      vectors(((Paint.Solid) paint).color());
    } else if (flag(paint instanceof Paint.RandomFaces)) {
      put(((Paint.RandomFaces) paint).seed());
    } else if (flag(paint instanceof Paint.Ground)) {
      Paint.Ground ground = (Paint.Ground) paint;
      texture(ground.grass());
      texture(ground.rock());
      planarMap(ground.noise());
      put(ground.shore(), ground.summit());
    } else if (flag(paint instanceof Paint.Textured)) {
      textureMap(((Paint.Textured) paint).map());
      vectors(((Paint.Textured) paint).color());
    } else if (flag(paint instanceof Paint.Volume)) {
      texture(((Paint.Volume) paint).texture());
      put(((Paint.Volume) paint).filter().ordinal());
    } else {
      flag(paint instanceof Paint.VertexColors);
    }
  }

  private void environment(Environment environment) {
    Environment.Lights lights = environment.lights();
    vectors(lights.toSun(), lights.sun(), lights.ambientAbove(), lights.ambientBelow());
    put(lights.lamps().size());
    for (Lamp lamp : lights.lamps()) {
      vectors(lamp.place());
      flag(lamp.directional());
      vectors(lamp.color(), lamp.falloff());
      put(lamp.radius());
    }
    Environment.Sky sky = environment.sky();
    vectors(sky.zenith(), sky.horizon(), sky.glow());
    optional(sky.clouds(), this::texture);
    optional(sky.cube(), this::texture);
    optional(
        environment.water(),
        water -> {
          put(water.level());
          planarMap(water.ripples());
        });
    optional(environment.haze(), haze -> put(haze.density(), haze.thickness(), haze.horizon()));
  }

  private void tracing(Tracing tracing) {
    flag(tracing.shadows());
    put(tracing.depth(), tracing.bounces());
    Tracing.Sampling sampling = tracing.sampling();
    put(sampling.pattern().ordinal(), sampling.count(), sampling.seed());
    put(tracing.lens().aperture(), tracing.lens().focus());
    put(tracing.sunRadius(), tracing.shutter(), tracing.rows());
  }

  private void textureMap(TextureMap map) {
    texture(map.texture());
    put(map.filter().ordinal(), map.wrap().ordinal(), map.anisotropy());
    put(map.place().x(), map.place().y(), map.place().z(), map.place().w());
  }

  private void planarMap(PlanarMap map) {
    texture(map.texture());
    put(map.scaleU(), map.scaleV(), map.shiftU(), map.shiftV());
  }

  private void texture(Texture texture) {
    part(texture, texture.version());
  }

  private void part(Object part, int version) {
    Message copy = copies.of(part, version);
    parts.put(copy.part(), copy);
    put(copy.part());
  }

  private <T> void optional(@Nullable T value, Consumer<T> write) {
    flag(value != null);
    if (value != null) {
      write.accept(value);
    }
  }

  private void vectors(Vector3dc... vectors) {
    for (Vector3dc vector : vectors) {
      put(vector.x(), vector.y(), vector.z());
    }
  }

  private boolean flag(boolean value) {
    put(value ? 1 : 0);
    return value;
  }

  private void put(double... values) {
    for (double value : values) {
      numbers.add(value);
    }
  }
}
