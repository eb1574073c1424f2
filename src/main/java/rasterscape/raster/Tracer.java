package rasterscape.raster;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.base.BadInputException;
import rasterscape.scene.Draw;
import rasterscape.scene.Pane;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scene;
import rasterscape.shading.Lighting;
import rasterscape.shading.Notes;
import rasterscape.shading.ShadedVertex;

/**
 * Explains a pixel by drawing it alone with the ordinary {@link Rasterizer}, and looking over its
 * shoulder whenever a triangle falls on it.
 */
public final class Tracer {
  private final Scene scene;
  private final Viewport viewport;
  private final Vector2d center;
  private final Notes notes = new Notes();
  private final List<Seen> seen = new ArrayList<>();

  /** A triangle that fell on the pixel. */
  private static final class Seen {
    final PixelTrace.Triangle triangle;
    final Notes notes;
    final boolean culled;
    boolean drawn;

    /** A bit for each sample that holds its color. */
    int samples;

    Seen(PixelTrace.Triangle triangle, Notes notes, boolean culled) {
      this.triangle = triangle;
      this.notes = notes;
      this.culled = culled;
    }

    PixelTrace.Hit hit(Pipeline pipeline) {
      PixelTrace.Outcome outcome =
          culled
              ? PixelTrace.Outcome.CULLED
              : samples == 0 ? PixelTrace.Outcome.HIDDEN : PixelTrace.Outcome.KEPT;
      return new PixelTrace.Hit(
          triangle.number(),
          pipeline.storedDepth(triangle.depth()),
          outcome,
          drawn,
          Integer.bitCount(samples));
    }
  }

  private Tracer(Scene scene, Viewport viewport, Vector2d center) {
    this.scene = scene;
    this.viewport = viewport;
    this.center = center;
  }

  /** Traces the pixel at a column and a row from the top left. */
  public static PixelTrace trace(Scene scene, int subpixelBits, int x, int y) {
    int width = scene.width();
    int height = scene.height();
    if (x < 0 || y < 0 || x >= width || y >= height) {
      throw new BadInputException(
          "Pixel "
              + x
              + ","
              + y
              + " is outside the picture, whose pixels run from 0,0 to "
              + (width - 1)
              + ","
              + (height - 1)
              + ".");
    }
    ShadowPass.of(scene, subpixelBits).finish();
    int windowY = height - 1 - y;
    Pane topmost = scene.paneAt(x, y);
    Viewport viewport = Viewport.of(topmost, height, subpixelBits);
    Tracer tracer = new Tracer(topmost.scene(), viewport, new Vector2d(x + 0.5, windowY + 0.5));
    Rasterizer rasterizer =
        new Rasterizer(
            scene,
            topmost,
            LightPass.meter(topmost.scene(), subpixelBits).finish(),
            viewport,
            new PixelArea(x, windowY, x + 1, windowY + 1),
            tracer);
    rasterizer.drawScene();
    int rgb = rasterizer.fragments().finish(x, windowY);
    return tracer.result(scene, x, y, rgb, rasterizer.fragments().samplesAt(x, windowY));
  }

  private PixelTrace result(Scene picture, int x, int y, int rgb, List<Integer> samples) {
    Seen main = null;
    List<PixelTrace.Hit> hits = new ArrayList<>();
    for (Seen each : seen) {
      hits.add(each.hit(scene.pipeline()));
      if (Integer.bitCount(each.samples) > (main == null ? 0 : Integer.bitCount(main.samples))) {
        main = each;
      }
    }
    return new PixelTrace(
        x,
        y,
        picture.width(),
        picture.height(),
        rgb,
        viewport,
        scene.pipeline(),
        scene.camera().viewFromWorld(),
        scene.clipFromView(),
        main == null ? null : main.triangle,
        hits,
        samples,
        main == null ? notes.take() : main.notes);
  }

  /** Where the shaders write while they work on this pixel. */
  Notes notes() {
    return notes;
  }

  /** Called once a triangle has been through the fragment stage here, and drew these samples. */
  void fragment(Primitive primitive, int drawnSamples, int rgb) {
    Notes shading = notes.take();
    Seen latest = seen.isEmpty() ? null : seen.get(seen.size() - 1);
    // The pieces of a clipped triangle can each cover some samples of the same pixel.
    boolean again = latest != null && latest.triangle.number() == primitive.number();
    if (latest == null || !again || (drawnSamples != 0 && !latest.drawn)) {
      if (again) {
        seen.remove(latest);
      }
      latest = new Seen(describe(primitive, rgb), shading, primitive.culled);
      seen.add(latest);
    }
    seen.forEach(each -> each.samples &= ~drawnSamples);
    latest.samples |= drawnSamples;
    latest.drawn |= drawnSamples != 0;
  }

  private PixelTrace.Triangle describe(Primitive primitive, int rgb) {
    List<PixelTrace.Vertex> vertices = new ArrayList<>();
    List<String> clippedBy = new ArrayList<>();
    int outside = 0;
    for (VertexStage.Result corner : List.of(primitive.a, primitive.b, primitive.c)) {
      vertices.add(describe(primitive.draw(), corner));
      outside |= corner.outcode;
    }
    for (int plane = 0; plane < Clipper.PLANES.size(); plane++) {
      if ((outside >> plane & 1) != 0) {
        clippedBy.add(Clipper.PLANES.get(plane));
      }
    }
    List<Vector3dc> outline = new ArrayList<>();
    for (int i = 0; i < (outside == 0 ? 3 : primitive.polygonSize); i++) {
      outline.add(outside == 0 ? vertices.get(i).window() : xyz(primitive.polygon[i]));
    }
    Interpolator interpolator = primitive.interpolator;
    return new PixelTrace.Triangle(
        primitive.number(),
        new Matrix4d(primitive.draw().worldFromObject()),
        vertices,
        clippedBy,
        outline,
        interpolator.doubleArea(),
        interpolator.facesFront(),
        interpolator.edgeFunctions(center.x, center.y, new Vector3d()),
        interpolator.topLeftEdges(),
        interpolator.barycentric(center.x, center.y, new Vector3d()),
        interpolator.perspectiveCorrect(center.x, center.y, new Vector3d()),
        interpolator.depth(center.x, center.y),
        rgb);
  }

  /**
   * The shader goes from object to clip space by way of the offset, which gives the two between.
   */
  private PixelTrace.Vertex describe(Draw draw, VertexStage.Result corner) {
    ShadedVertex shaded = corner.shaded;
    Notes lighting = new Notes();
    if (scene.pipeline().lightsVertices(draw.material())) {
      new Lighting(scene.environment().lights(), lighting)
          .lightTerms(shaded.normal, shaded.toEye, draw.material(), new Vector3d());
    }
    Vector3d ndc = Viewport.divide(shaded.clip, new Vector3d());
    return new PixelTrace.Vertex(
        new Vector3d(shaded.position),
        new Vector3d(shaded.offset).add(scene.camera().eye()),
        scene.camera().viewRotation().transformPosition(shaded.offset, new Vector3d()),
        new Vector4d(shaded.clip),
        ndc,
        viewport.toWindow(ndc, new Vector3d()),
        xyz(corner.window),
        new Vector3d(shaded.normal),
        lighting);
  }

  private static Vector3d xyz(Vector4dc v) {
    return new Vector3d(v.x(), v.y(), v.z());
  }
}
