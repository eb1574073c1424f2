package rasterscape.shading;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Scalars;
import rasterscape.camera.Camera;
import rasterscape.color.Encoding;
import rasterscape.image.TexCoord;
import rasterscape.scene.Draw;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Pane;
import rasterscape.scene.Pipeline;
import rasterscape.scene.PlanarMap;
import rasterscape.scene.Scene;

/** The twin of {@code surface.frag} and {@code background.frag}: the color of a pixel. */
public final class FragmentShader {
  private final Scene scene;
  private final Pipeline pipeline;
  private final Notes notes;
  private final Lighting lighting;
  private final Maps maps;
  private final GroundShader groundShader;
  private final Outdoors outdoors;
  private final double sunElevation;
  private final int clearColor;
  private final @Nullable Vector3dc toViewer;

  private final TexCoord plan = new TexCoord();
  private final Vector3d position = new Vector3d();
  private final Vector3d offset = new Vector3d();
  private final Vector3d normal = new Vector3d();
  private final Vector3d toEye = new Vector3d();
  private final Vector3d albedo = new Vector3d();
  private final Vector3d terms = new Vector3d();
  private final Vector2d visible = new Vector2d();
  private final Vector3d color = new Vector3d();

  public FragmentShader(Pane pane, Notes notes) {
    this.notes = notes;
    this.scene = pane.scene();
    this.pipeline = scene.pipeline();
    this.lighting = new Lighting(scene.environment().lights(), notes);
    this.maps = new Maps(pipeline.filter(), notes);
    this.groundShader = new GroundShader(pipeline.filter(), notes);
    this.outdoors = new Outdoors(pane, notes);
    this.toViewer = scene.camera().isParallel() ? scene.camera().toViewer() : null;
    this.sunElevation = Maps.elevation(scene.environment().lights().toSun());
    this.clearColor = Views.clearColor(scene, Notes.OFF);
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
      case COLOR -> Output.display(pipeline, surfaceLight(draw, fragment), notes);
      case DEPTH -> Views.stored(color.set(depthShade(fragment)), notes);
      case NORMALS -> {
        baseNormal(draw.material(), fragment);
        yield Views.stored(Views.normalColor(shadingNormal(draw.material()), color), notes);
      }
      case WIREFRAME -> Views.stored(Views.wireColor(fragment, draw.tint(), color), notes);
      case TRIANGLES ->
          Views.stored(
              Encoding.LINEAR.decode(Views.triangleColor(fragment.triangle), color), notes);
    };
  }

  /** The color of a pixel that no triangle covers, as 0xRRGGBB. */
  public int background(int x, int y) {
    if (pipeline.view() != Pipeline.View.COLOR || scene.environment().isBackdrop()) {
      return notes.isOn() ? Views.clearColor(scene, notes) : clearColor;
    }
    return Output.display(pipeline, outdoors.background(x, y, color), notes);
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
    if (pipeline.shadingOf(material) == Pipeline.Shading.NONE) {
      notes.add(Quantity.UNLIT, color.set(albedo));
    } else {
      if (pipeline.lightsVertices(material)) {
        notes.add(Quantity.VERTEX_TERMS, f.interpolate(f.a.terms, f.b.terms, f.c.terms, terms));
      } else {
        lighting.lightTerms(
            shadingNormal(material),
            Lighting.towardEye(offset, toViewer, toEye),
            material.shininess(),
            terms);
      }
      lighting.reflectedLight(albedo, material.specular(), terms, visible, color);
    }
    return outdoors.seenFromEye(f.x, f.y, offset, visible.x, color);
  }

  /** Finds the place on the ground, and the normal there before any bumps. */
  private void baseNormal(Material material, Fragment f) {
    if (material.hasTextures() || notes.isOn()) {
      notes.add(
          Quantity.POSITION, f.interpolate(f.a.position, f.b.position, f.c.position, position));
    }
    if (material.hasTextures()) {
      notes.add(Quantity.PLAN, f.fromAbove(plan).uv);
    }
    if (material.normalMap() != null && pipeline.shadingOf(material) == Pipeline.Shading.PHONG) {
      notes.add(Quantity.MAPPED_NORMAL, maps.mappedNormal(material.normalMap(), plan, normal));
    } else {
      notes.add(
          Quantity.INTERPOLATED_NORMAL,
          Lighting.unit(f.interpolate(f.a.normal, f.b.normal, f.c.normal, normal)));
    }
  }

  private Vector3d shadingNormal(Material material) {
    return material.bumps() != null && pipeline.shadingOf(material) == Pipeline.Shading.PHONG
        ? notes.add(Quantity.BUMPED_NORMAL, maps.bumpedNormal(material.bumps(), plan, normal))
        : normal;
  }

  private void surfaceColor(Draw draw, Fragment f) {
    Paint paint = draw.material().paint();
    if (paint instanceof Paint.Solid solid) {
      albedo.set(solid.color());
    } else if (paint instanceof Paint.RandomFaces faces) {
      pipeline.output().decode(Views.faceColor(faces.seed(), f.triangle), albedo);
    } else if (paint instanceof Paint.Ground ground) {
      groundShader.groundColor(ground, f, position.y, normal, albedo);
    }
    if (draw.tint() != null) {
      albedo.lerp(draw.tint(), 0.85);
    }
    notes.add(Quantity.ALBEDO, albedo);
  }

  private double depthShade(Fragment f) {
    Camera camera = scene.camera();
    // A perspective projection leaves the depth in front of the eye in w, and a parallel one in z.
    double viewDepth =
        camera.isParallel()
            ? Scalars.mix(
                camera.near(),
                camera.usableFar(),
                0.5 + 0.5 * f.weights.dot(f.a.clip.z, f.b.clip.z, f.c.clip.z))
            : f.weights.dot(f.a.clip.w, f.b.clip.w, f.c.clip.w);
    notes.add(Quantity.VIEW_DEPTH, viewDepth);
    return Views.depthShade(viewDepth, camera.near(), Views.middle(camera), camera.usableFar());
  }
}
