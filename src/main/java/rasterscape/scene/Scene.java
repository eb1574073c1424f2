package rasterscape.scene;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Lists;
import rasterscape.camera.Camera;

/**
 * One frame, ready for any renderer. The draws are made in order.
 *
 * @param panes further scenes, drawn over this one in order. They are antialiased if this one is
 * @param traced null unless it is to be ray traced. The rasterizers draw it all the same
 */
public record Scene(
    int width,
    int height,
    Camera camera,
    List<Draw> draws,
    Environment environment,
    Pipeline pipeline,
    List<Pane> panes,
    @Nullable Traced traced) {
  /** Glare is smooth, so a frame of at most this many pixels each way tells enough. */
  private static final double METERED_SIDE = 384;

  public Scene(
      int width,
      int height,
      Camera camera,
      List<Draw> draws,
      Environment environment,
      Pipeline pipeline) {
    this(width, height, camera, draws, environment, pipeline, List.of(), null);
  }

  public Scene withPanes(List<Pane> others) {
    return new Scene(width, height, camera, draws, environment, pipeline, others, traced);
  }

  public Scene with(@Nullable Traced how) {
    return new Scene(width, height, camera, draws, environment, pipeline, panes, how);
  }

  /** This scene alone, without its panes, at another size and through another pipeline. */
  public Scene alone(int newWidth, int newHeight, Pipeline other) {
    return new Scene(newWidth, newHeight, camera, draws, environment, other, List.of(), traced);
  }

  /** This scene and its panes without their output stage. */
  public Scene keepingLight() {
    return alone(
            width,
            height,
            pipeline.withTone(1, Tone.fixed(Tone.Curve.NONE, pipeline.tone().glare())))
        .withPanes(
            Lists.map(
                panes, pane -> new Pane(pane.left(), pane.top(), pane.scene().keepingLight())));
  }

  /** The one among this scene and its panes whose output stage looks at all its light, if any. */
  public @Nullable Scene metered() {
    Scene found =
        pipeline.view() == Pipeline.View.COLOR && pipeline.tone().isMetered() ? this : null;
    for (int i = 0; found == null && i < panes.size(); i++) {
      found = panes.get(i).scene().metered();
    }
    return found;
  }

  /** The small frame of light that is drawn first, for its mean and its glare. */
  public Scene forMetering() {
    double scale = Math.min(1, METERED_SIDE / Math.max(width, height));
    return alone(
            (int) Math.ceil(width * scale - 0.001),
            (int) Math.ceil(height * scale - 0.001),
            pipeline.withAntialias(false))
        .keepingLight();
  }

  /** Whether each pixel that no triangle covers has to be shaded, and not just cleared. */
  public boolean hasBackground() {
    Tone tone = pipeline.tone();
    return pipeline.view() == Pipeline.View.COLOR
        && (!environment.isBackdrop() || tone.isMetered() || tone.keepsLight());
  }

  /** The column from which on it shows traced pixels. Its width, if it has none. */
  public int firstTracedColumn() {
    return traced == null ? width : (int) (traced.wipe() * width + 0.5);
  }

  /** All that a renderer draws, in order: this scene over the whole picture, and then its panes. */
  public List<Pane> layers() {
    List<Pane> layers = new ArrayList<>();
    addLayers(new Pane(0, 0, this), layers);
    return layers;
  }

  /** The topmost of the layers at a pixel, or the first if the pixel is outside. */
  public Pane paneAt(int x, int y) {
    Pane topmost = new Pane(0, 0, this);
    for (Pane pane : layers()) {
      topmost = pane.contains(x, y) ? pane : topmost;
    }
    return topmost;
  }

  private static void addLayers(Pane outer, List<Pane> layers) {
    layers.add(outer);
    for (Pane pane : outer.scene().panes) {
      addLayers(
          new Pane(outer.left() + pane.left(), outer.top() + pane.top(), pane.scene()), layers);
    }
  }

  /** The shadow map that this scene and its panes share, if they have one. */
  public @Nullable ShadowMap shadow() {
    ShadowMap map = environment.lights().shadow();
    for (int i = 0; map == null && i < panes.size(); i++) {
      map = panes.get(i).scene().shadow();
    }
    return map;
  }

  /** With those of the panes. */
  public int triangleCount() {
    int count = 0;
    for (int i = 0; i < draws.size(); i++) {
      count += draws.get(i).mesh().triangles().count();
    }
    for (Pane pane : panes) {
      count += pane.scene().triangleCount();
    }
    return count;
  }

  public Matrix4d clipFromView() {
    return camera.clipFromView((double) width / height);
  }

  /**
   * Takes a point's offset from the eye, along the world's axes, to clip space. Shaders work with
   * such offsets since a GPU's 32-bit numbers are too coarse for positions far from the origin.
   */
  public Matrix4d clipFromOffset() {
    return clipFromView().mul(camera.viewRotation());
  }

  /** Takes a point of an object to its offset from the eye. */
  public Matrix4d offsetFromObject(Draw draw, Matrix4d dest) {
    Vector3dc eye = camera.eye();
    return dest.translation(-eye.x(), -eye.y(), -eye.z()).mul(draw.worldFromObject());
  }
}
