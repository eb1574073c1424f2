package rasterscape.shading;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Scalars;
import rasterscape.camera.Camera;
import rasterscape.color.Encoding;
import rasterscape.image.LightImage;
import rasterscape.image.TexCoord;
import rasterscape.image.Texture;
import rasterscape.scene.Draw;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Pane;
import rasterscape.scene.Pipeline;
import rasterscape.scene.PlanarMap;
import rasterscape.scene.Relief;
import rasterscape.scene.Scene;
import rasterscape.scene.ShadowMap;

/** The twin of {@code surface.frag} and {@code background.frag}: the color of a pixel. */
public final class FragmentShader {
  private final Pane pane;
  private final Metering metering;
  private final boolean hasBackground;
  private final Scene scene;
  private final Pipeline pipeline;
  private final Notes notes;
  private final Lighting lighting;
  private final Lamps lamps;
  private final @Nullable Shadows shadows;
  private final Texturing texturing;
  private final Maps maps;
  private final GroundShader groundShader;
  private final Outdoors outdoors;
  private final double sunElevation;
  private final int clearColor;
  private final @Nullable Vector3dc toViewer;

  private final TexCoord uv = new TexCoord();
  private final TexCoord plan = new TexCoord();
  private final Vector3d position = new Vector3d();
  private final Vector3d offset = new Vector3d();
  private final Vector3d normal = new Vector3d();
  private final Vector3d toEye = new Vector3d();
  private final Vector3d albedo = new Vector3d();
  private final Vector3d terms = new Vector3d();
  private final Vector2d visible = new Vector2d();
  private final Vector3d color = new Vector3d();

  public FragmentShader(Pane pane, Metering metering, Notes notes) {
    this.pane = pane;
    this.metering = metering;
    this.hasBackground = pane.scene().hasBackground();
    this.notes = notes;
    this.scene = pane.scene();
    this.pipeline = scene.pipeline();
    this.lighting = new Lighting(scene.environment().lights(), notes);
    this.lamps = new Lamps(scene, notes);
    ShadowMap shadowMap = scene.environment().lights().shadow();
    this.shadows = shadowMap == null ? null : new Shadows(shadowMap, scene.camera().eye(), notes);
    this.texturing = new Texturing(notes);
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
        || usesUvs(material)
        || material.bumps() != null
        || (normalMap != null && normalMap.texture().levelCount() > 1);
  }

  /** The color of a fragment, as 0xRRGGBB. */
  public int shade(Draw draw, Fragment fragment) {
    return switch (pipeline.view()) {
      case COLOR -> store(fragment.x, fragment.y, surfaceLight(draw, fragment));
      case DEPTH -> Views.stored(color.set(depthShade(fragment)), notes);
      case NORMALS -> {
        baseNormal(draw.material(), fragment);
        yield Views.stored(
            Views.normalColor(shadingNormal(draw.material(), fragment), color), notes);
      }
      case WIREFRAME -> Views.stored(Views.wireColor(fragment, draw.tint(), color), notes);
      case TRIANGLES ->
          Views.stored(
              Encoding.LINEAR.decode(Views.triangleColor(fragment.triangle), color), notes);
    };
  }

  /** The color of a pixel that no triangle covers, as 0xRRGGBB. */
  public int background(int x, int y) {
    if (!hasBackground) {
      return notes.isOn() ? Views.clearColor(scene, notes) : clearColor;
    }
    LightImage picture = scene.environment().sky().picture();
    return store(
        x,
        y,
        picture == null
            ? outdoors.background(x, y, color)
            : pictureLight(picture, x - pane.left(), y - pane.top()));
  }

  /** In a frame that keeps light: what the last color that was returned stands for. */
  public Vector3d light(int rgb) {
    return pipeline.view() == Pipeline.View.COLOR
        ? new Vector3d(color)
        : Encoding.LINEAR.decode(rgb, new Vector3d());
  }

  /** Finds a fragment's albedo and its unit normal, for a ray tracer to light. */
  public void describe(Draw draw, Fragment fragment, Vector3d albedoDest, Vector3d normalDest) {
    baseNormal(draw.material(), fragment);
    surfaceColor(draw, fragment);
    albedoDest.set(albedo);
    normalDest.set(shadingNormal(draw.material(), fragment));
  }

  /** The share of the ambient light that the hills around leave to a fragment. */
  public double openSky(Material material, Fragment fragment) {
    PlanarMap horizons = material.horizonMap();
    return horizons == null
        ? 1
        : maps.visibleLight(horizons, fragment.fromAbove(plan), sunElevation, visible).y;
  }

  private int store(int x, int y, Vector3d light) {
    return Output.display(scene, metering, x - pane.left(), y - pane.top(), light, notes);
  }

  /**
   * The mean of a picture over a pixel of the pane, or over one of its own if those are larger.
   * Picking single ones could miss the sun.
   */
  private Vector3d pictureLight(LightImage picture, int column, int row) {
    double scaleX = (double) picture.width() / scene.width();
    double scaleY = (double) picture.height() / scene.height();
    double width = Math.max(scaleX, 1);
    double height = Math.max(scaleY, 1);
    double left = (column + 0.5) * scaleX - width / 2;
    double top = (row + 0.5) * scaleY - height / 2;
    color.zero();
    for (int y = (int) Math.floor(top); y < top + height; y++) {
      double ofRow = (Math.min(y + 1, top + height) - Math.max(y, top)) / height;
      for (int x = (int) Math.floor(left); x < left + width; x++) {
        double overlap = ofRow * (Math.min(x + 1, left + width) - Math.max(x, left)) / width;
        picture.get(
            Scalars.clamp(x, 0, picture.width() - 1),
            Scalars.clamp(y, 0, picture.height() - 1),
            albedo);
        color.fma(overlap, albedo);
      }
    }
    return notes.add(Quantity.PICTURE, color);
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
      litColor(material, f);
    }
    return outdoors.seenFromEye(f.x, f.y, offset, visible.x, color);
  }

  /** Finds the light that leaves a lit surface. */
  private void litColor(Material material, Fragment f) {
    Lighting.towardEye(offset, toViewer, toEye);
    if (pipeline.lightsVertices(material)) {
      notes.add(Quantity.VERTEX_TERMS, f.interpolate(f.a.terms, f.b.terms, f.c.terms, terms));
    } else {
      lighting.lightTerms(shadingNormal(material, f), toEye, material, terms);
    }
    if (shadows != null) {
      visible.x *= shadows.sunlitShare(offset, normal);
    }
    lighting.reflectedLight(material, albedo, toEye, terms, visible, color);
    lamps.addLamps(material, albedo, offset, normal, toEye, color);
    notes.add(Quantity.REFLECTED, color);
    Texture cube = scene.environment().sky().cube();
    if (cube != null && material.finish().mirror() > 0) {
      texturing.mirrored(cube, material.finish(), albedo, normal, toEye, color);
    }
  }

  private static boolean usesUvs(Material material) {
    return material.paint() instanceof Paint.Textured
        || material.paint() instanceof Paint.ShadowDepths
        || material.finish().relief() != null;
  }

  /** Finds the place on the ground, and the normal there before any bumps. */
  private void baseNormal(Material material, Fragment f) {
    if (material.hasPlanarMaps() || material.paint() instanceof Paint.Volume || notes.isOn()) {
      notes.add(
          Quantity.POSITION, f.interpolate(f.a.position, f.b.position, f.c.position, position));
    }
    if (usesUvs(material)) {
      notes.add(Quantity.UV, f.uv(uv).uv);
    }
    if (material.hasPlanarMaps()) {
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

  private Vector3d shadingNormal(Material material, Fragment f) {
    if (pipeline.shadingOf(material) != Pipeline.Shading.PHONG) {
      return normal;
    }
    if (material.bumps() != null) {
      notes.add(Quantity.BUMPED_NORMAL, maps.bumpedNormal(material.bumps(), plan, normal));
    }
    Relief relief = material.finish().relief();
    if (relief != null) {
      texturing.reliefNormal(relief, f, uv, normal);
    }
    return material.finish().twoSided() && !f.facesFront
        ? notes.add(Quantity.BACK_NORMAL, normal.negate())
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
    } else if (paint instanceof Paint.Textured textured) {
      texturing.mappedColor(textured.map(), uv, albedo).mul(textured.color());
    } else if (paint instanceof Paint.Volume volume) {
      texturing.volumeColor(volume, position, albedo);
    } else if (paint instanceof Paint.VertexColors) {
      f.interpolate(f.a.color, f.b.color, f.c.color, albedo);
    } else if (shadows != null) {
      albedo.set(shadows.mapShade(uv.uv));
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
