package rasterscape.raster;

import org.joml.Matrix4d;
import org.joml.Vector4d;
import rasterscape.geometry.Frustum;
import rasterscape.image.Image;
import rasterscape.scene.Draw;
import rasterscape.scene.Scene;

/**
 * The pipeline, from top to bottom: vertices, clipping, culling, coverage, depth and shading.
 *
 * <p>One rasterizer draws one area of a frame. A pixel does not depend on the area that it is drawn
 * in, so a frame can be shared between threads, or a single pixel drawn alone.
 */
public final class Rasterizer {
  private final Scene scene;
  private final Viewport viewport;
  private final PixelArea area;
  private final VertexStage vertices;
  private final Clipper clipper = new Clipper();
  private final Vector4d[] polygon = Clipper.vectors();
  private final Interpolator interpolator = new Interpolator();
  private final Coverage coverage;
  private final FragmentStage fragments;

  public Rasterizer(Scene scene, int subpixelBits, PixelArea area) {
    SamplePattern samples =
        scene.pipeline().antialias() ? SamplePattern.ROTATED_GRID : SamplePattern.CENTER;
    this.scene = scene;
    this.viewport = new Viewport(scene.width(), scene.height(), subpixelBits);
    this.area = area;
    this.vertices = new VertexStage(scene, viewport);
    this.coverage = new Coverage(area, samples);
    this.fragments = new FragmentStage(scene, area, samples, interpolator);
  }

  /** Draws a whole frame on this thread. */
  public static Image render(Scene scene, int subpixelBits) {
    Image frame = new Image(scene.width(), scene.height());
    new Rasterizer(scene, subpixelBits, new PixelArea(0, 0, scene.width(), scene.height()))
        .drawInto(frame);
    return frame;
  }

  /** Draws this rasterizer's area into an image of the whole frame. */
  public void drawInto(Image frame) {
    drawScene();
    for (int y = area.bottom(); y < area.top(); y++) {
      for (int x = area.left(); x < area.right(); x++) {
        frame.setRgb(x, scene.height() - 1 - y, fragments.finish(x, y));
      }
    }
  }

  private void drawScene() {
    Matrix4d areaFromOffset = area.zoom(viewport).mul(scene.clipFromOffset());
    Matrix4d areaFromObject = new Matrix4d();
    Frustum frustum = new Frustum();
    for (Draw draw : scene.draws()) {
      areaFromOffset.mul(scene.offsetFromObject(draw, areaFromObject), areaFromObject);
      if (!frustum.set(areaFromObject).excludes(draw.mesh().vertices().bounds())) {
        vertices.run(draw);
        for (int triangle = 0; triangle < draw.mesh().triangles().count(); triangle++) {
          drawTriangle(draw, triangle);
        }
      }
    }
  }

  private void drawTriangle(Draw draw, int triangle) {
    VertexStage.Result a = vertices.corner(triangle, 0);
    VertexStage.Result b = vertices.corner(triangle, 1);
    VertexStage.Result c = vertices.corner(triangle, 2);
    if ((a.outcode & b.outcode & c.outcode) != 0) {
      return; // All three are outside the same plane.
    }
    interpolator.set(a.window, b.window, c.window);
    if (interpolator.doubleArea() == 0) {
      return;
    }
    if (scene.pipeline().cullBackFaces() && !interpolator.facesFront()) {
      return;
    }
    fragments.begin(draw, triangle, a.shaded, b.shaded, c.shaded);
    if ((a.outcode | b.outcode | c.outcode) == 0) {
      coverage.scan(a.window, b.window, c.window, fragments);
    } else {
      scanPolygon(clipper.clip(a.shaded.clip, b.shaded.clip, c.shaded.clip));
    }
  }

  /** Draws what clipping left of a triangle, as a fan. */
  private void scanPolygon(int corners) {
    for (int i = 0; i < corners; i++) {
      viewport.project(clipper.corner(i), polygon[i]);
    }
    for (int i = 2; i < corners; i++) {
      coverage.scan(polygon[0], polygon[i - 1], polygon[i], fragments);
    }
  }
}
