package rasterscape.shading;

import org.joml.Vector2d;
import org.joml.Vector3d;
import rasterscape.camera.Camera;
import rasterscape.color.Encoding;
import rasterscape.image.Sampler;
import rasterscape.image.TexCoord;
import rasterscape.scene.Draw;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Pipeline;
import rasterscape.scene.PlanarMap;
import rasterscape.scene.Scene;

/** The twin of {@code surface.frag} and {@code background.frag}: the color of a pixel. */
public final class FragmentShader {
  private final Scene scene;
  private final Pipeline pipeline;
  private final Lighting lighting;
  private final Maps maps;
  private final GroundShader groundShader;
  private final Outdoors outdoors;
  private final double sunElevation;
  private final int clearColor;

  private final TexCoord plan = new TexCoord();
  private final Vector3d offset = new Vector3d();
  private final Vector3d normal = new Vector3d();
  private final Vector3d toEye = new Vector3d();
  private final Vector3d albedo = new Vector3d();
  private final Vector3d terms = new Vector3d();
  private final Vector2d visible = new Vector2d();
  private final Vector3d color = new Vector3d();

  public FragmentShader(Scene scene) {
    Sampler sampler = new Sampler();
    this.scene = scene;
    this.pipeline = scene.pipeline();
    this.lighting = new Lighting(scene.environment().lights());
    this.maps = new Maps(sampler, pipeline.filter());
    this.groundShader = new GroundShader(sampler, pipeline.filter());
    this.outdoors = new Outdoors(scene, sampler);
    this.sunElevation = Maps.elevation(scene.environment().lights().toSun());
    this.clearColor = Views.clearColor(scene);
  }

  /** Whether {@link #shade} will look at how the weights change between pixels. */
  public boolean needsDerivatives(Material material) {
    PlanarMap normalMap = material.normalMap();
    return pipeline.view() == Pipeline.View.WIREFRAME
        || material.paint() instanceof Paint.Ground
        || material.bumps() != null
        || (normalMap != null && normalMap.texture().levelCount() > 1);
  }

  /** The color of a fragment, as 0xRRGGBB. */
  public int shade(Draw draw, Fragment fragment) {
    return switch (pipeline.view()) {
      case COLOR -> Output.display(pipeline, surfaceLight(draw, fragment));
      case DEPTH -> Encoding.LINEAR.encode(color.set(depthShade(fragment)));
      case NORMALS -> {
        baseNormal(draw.material(), fragment);
        yield Encoding.LINEAR.encode(Views.normalColor(shadingNormal(draw.material()), color));
      }
      case WIREFRAME -> Encoding.LINEAR.encode(Views.wireColor(fragment, draw.tint(), color));
      case TRIANGLES -> Views.triangleColor(fragment.triangle);
    };
  }

  /** The color of a pixel that no triangle covers, as 0xRRGGBB. */
  public int background(int x, int y) {
    if (pipeline.view() != Pipeline.View.COLOR || scene.environment().isBackdrop()) {
      return clearColor;
    }
    return Output.display(pipeline, outdoors.background(x, y, color));
  }

  /** The linear light that reaches the eye from a fragment. */
  private Vector3d surfaceLight(Draw draw, Fragment f) {
    Material material = draw.material();
    f.interpolate(f.a.offset, f.b.offset, f.c.offset, offset);
    baseNormal(material, f);
    surfaceColor(draw, f);

    visible.set(1, 1);
    if (material.horizonMap() != null) {
      maps.visibleLight(material.horizonMap(), plan, sunElevation, visible);
    }
    if (pipeline.shading() == Pipeline.Shading.NONE) {
      color.set(albedo);
    } else {
      if (pipeline.lightsVertices()) {
        f.interpolate(f.a.terms, f.b.terms, f.c.terms, terms);
      } else {
        lighting.lightTerms(
            shadingNormal(material), offset.normalize(-1, toEye), material.shininess(), terms);
      }
      lighting.reflectedLight(albedo, material.specular(), terms, visible, color);
    }
    return outdoors.seenFromEye(f.x, f.y, offset, visible.x, color);
  }

  /** Finds the place on the ground, and the normal there before any bumps. */
  private void baseNormal(Material material, Fragment f) {
    f.fromAbove(plan);
    if (material.normalMap() != null && pipeline.shading() == Pipeline.Shading.PHONG) {
      maps.mappedNormal(material.normalMap(), plan, normal);
    } else {
      f.interpolate(f.a.normal, f.b.normal, f.c.normal, normal).normalize();
    }
  }

  private Vector3d shadingNormal(Material material) {
    return material.bumps() != null && pipeline.shading() == Pipeline.Shading.PHONG
        ? maps.bumpedNormal(material.bumps(), plan, normal)
        : normal;
  }

  private void surfaceColor(Draw draw, Fragment f) {
    Paint paint = draw.material().paint();
    if (paint instanceof Paint.Solid solid) {
      albedo.set(solid.color());
    } else if (paint instanceof Paint.RandomFaces faces) {
      pipeline.output().decode(Views.faceColor(faces.seed(), f.triangle), albedo);
    } else if (paint instanceof Paint.Ground ground) {
      groundShader.groundColor(ground, f, normal, albedo);
    }
    if (draw.tint() != null) {
      albedo.lerp(draw.tint(), 0.85);
    }
  }

  private double depthShade(Fragment f) {
    // A perspective projection leaves the depth in front of the eye in w.
    double viewDepth = f.weights.dot(f.a.clip.w, f.b.clip.w, f.c.clip.w);
    Camera camera = scene.camera();
    return Views.depthShade(viewDepth, camera.near(), camera.targetDistance(), camera.usableFar());
  }
}
