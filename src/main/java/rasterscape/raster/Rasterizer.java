package rasterscape.raster;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;
import rasterscape.geometry.Frustum;
import rasterscape.image.Image;
import rasterscape.image.LightImage;
import rasterscape.scene.Draw;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;
import rasterscape.shading.Metering;

/**
 * The pipeline, from top to bottom: vertices, clipping, culling, coverage, depth and shading.
 *
 * <p>One rasterizer draws one area of one pane. A pixel does not depend on the area that it is
 * drawn in, so a frame can be shared between threads, or a single pixel drawn alone.
 */
public final class Rasterizer {
  private static final int PIXELS_A_STEP = 12_000;

  private final Scene scene;
  private final Viewport viewport;
  private final PixelArea area;
  private final VertexStage vertices;
  private final Clipper clipper = new Clipper();
  private final Primitive primitive = new Primitive();
  private final Coverage coverage;
  private final FragmentStage fragments;
  private final boolean tracing;

  Rasterizer(
      Scene picture,
      Pane pane,
      Metering metering,
      Viewport viewport,
      PixelArea area,
      @Nullable Tracer tracer) {
    this(
        picture,
        pane,
        metering,
        viewport,
        new Framebuffer(
            area, picture.pipeline().antialias() ? SamplePattern.ROTATED_GRID.count() : 1),
        null,
        tracer);
  }

  /** One that draws into a framebuffer which earlier passes may have drawn into. */
  Rasterizer(
      Scene picture,
      Pane pane,
      Metering metering,
      Viewport viewport,
      Framebuffer target,
      @Nullable Pass pass,
      @Nullable Tracer tracer) {
    SamplePattern samples = target.samples > 1 ? SamplePattern.ROTATED_GRID : SamplePattern.CENTER;
    this.scene = pane.scene();
    this.viewport = viewport;
    this.area = target.area;
    this.vertices = new VertexStage(scene, viewport);
    this.coverage = new Coverage(area, samples);
    this.fragments =
        new FragmentStage(
            pane, metering, picture.height(), target, pass, samples, primitive, tracer);
    this.tracing = tracer != null;
  }

  /** Draws a whole frame on this thread. */
  public static Image render(Scene scene, int subpixelBits) {
    Image frame = new Image(scene.width(), scene.height());
    ShadowPass.of(scene, subpixelBits).finish();
    drawBand(scene, subpixelBits, LightPass.meter(scene, subpixelBits).finish(), 0, 1, frame);
    return frame;
  }

  /** Draws the same frame a band of rows at a time. The scene has to stay valid meanwhile. */
  public static Task<Image> inSteps(Scene scene, int subpixelBits) {
    Image frame = new Image(scene.width(), scene.height());
    int bands = steps(scene);
    return ShadowPass.of(scene, subpixelBits)
        .then(0, ready -> LightPass.meter(scene, subpixelBits))
        .then(
            0,
            metering ->
                Task.loop(
                    bands,
                    band -> drawBand(scene, subpixelBits, metering, band, bands, frame),
                    () -> frame));
  }

  /** How many bands make each a short step. */
  static int steps(Scene scene) {
    return Math.min(scene.width() * scene.height() / PIXELS_A_STEP + 1, scene.height());
  }

  /** Draws one of so many bands of rows into an image of the whole frame. */
  static void drawBand(
      Scene scene, int subpixelBits, Metering metering, int band, int bands, Image frame) {
    ofBand(scene, subpixelBits, metering, band, bands).forEach(pane -> pane.drawInto(frame));
  }

  /** A rasterizer for each pane that has a part in a band, in the order of drawing. */
  static List<Rasterizer> ofBand(
      Scene scene, int subpixelBits, Metering metering, int band, int bands) {
    List<Rasterizer> panes = new ArrayList<>();
    PixelArea rows =
        new PixelArea(
            0, scene.height() * band / bands, scene.width(), scene.height() * (band + 1) / bands);
    for (Pane pane : scene.layers()) {
      Viewport viewport = Viewport.of(pane, scene.height(), subpixelBits);
      PixelArea area = rows.within(viewport);
      if (area.width() > 0 && area.height() > 0) {
        panes.add(new Rasterizer(scene, pane, metering, viewport, area, null));
      }
    }
    return panes;
  }

  /** Only for a scene that keeps its light. */
  void drawInto(LightImage frame) {
    drawScene();
    for (int y = area.bottom(); y < area.top(); y++) {
      for (int x = area.left(); x < area.right(); x++) {
        frame.set(x, frame.height() - 1 - y, fragments.finishLight(x, y));
      }
    }
  }

  private void drawInto(Image frame) {
    drawScene();
    for (int y = area.bottom(); y < area.top(); y++) {
      for (int x = area.left(); x < area.right(); x++) {
        frame.setRgb(x, frame.height() - 1 - y, fragments.finish(x, y));
      }
    }
  }

  void drawScene() {
    Matrix4d areaFromOffset = area.zoom(viewport).mul(scene.clipFromOffset());
    Matrix4d areaFromObject = new Matrix4d();
    Frustum frustum = new Frustum();
    for (Draw draw : scene.draws()) {
      areaFromOffset.mul(scene.offsetFromObject(draw, areaFromObject), areaFromObject);
      if (draw.material().displaces()
          || !frustum.set(areaFromObject).excludes(draw.mesh().vertices().bounds())) {
        vertices.run(draw);
        for (int triangle = 0; triangle < draw.mesh().triangles().count(); triangle++) {
          primitive.assemble(draw, triangle, vertices);
          drawTriangle();
        }
      }
    }
  }

  private void drawTriangle() {
    VertexStage.Result a = primitive.a;
    VertexStage.Result b = primitive.b;
    VertexStage.Result c = primitive.c;
    if ((a.outcode & b.outcode & c.outcode) != 0) {
      return; // All three are outside the same plane.
    }
    if (primitive.interpolator.set(a.window, b.window, c.window).doubleArea() == 0) {
      return;
    }
    primitive.culled = scene.pipeline().cullBackFaces() && !primitive.interpolator.facesFront();
    if (primitive.culled && !tracing) {
      return; // A trace goes on, to tell which culled triangles were at its pixel.
    }
    fragments.begin();
    if ((a.outcode | b.outcode | c.outcode) == 0) {
      coverage.scan(a.window, b.window, c.window, fragments);
    } else {
      scanPolygon(clipper.clip(a.shaded.clip, b.shaded.clip, c.shaded.clip));
    }
  }

  /** Draws what clipping left of a triangle, as a fan. */
  private void scanPolygon(int corners) {
    Vector4d[] polygon = primitive.polygon;
    primitive.polygonSize = corners;
    for (int i = 0; i < corners; i++) {
      viewport.project(clipper.corner(i), polygon[i]);
    }
    for (int i = 2; i < corners; i++) {
      coverage.scan(polygon[0], polygon[i - 1], polygon[i], fragments);
    }
  }

  FragmentStage fragments() {
    return fragments;
  }
}
