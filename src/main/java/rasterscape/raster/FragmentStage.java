package rasterscape.raster;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.scene.Pane;
import rasterscape.scene.Pipeline;
import rasterscape.shading.Fragment;
import rasterscape.shading.FragmentShader;
import rasterscape.shading.Metering;
import rasterscape.shading.Notes;

/** Takes each covered pixel through the stencil and depth tests and the fragment shader. */
final class FragmentStage implements Coverage.Visitor {
  private final Pipeline pipeline;
  private final int pictureHeight;
  private final SamplePattern samples;
  private final Primitive primitive;
  private final Interpolator interpolator;
  private final @Nullable Tracer tracer;
  private final Framebuffer framebuffer;

  /** Null in a frame of one pass, which has no stencil test. */
  private final @Nullable Pass pass;

  private final FragmentShader shader;
  private final Fragment fragment = new Fragment();
  private final Vector3d blockOrigin = new Vector3d();

  /** In a frame that keeps light, a sample holds an index into these in place of a color. */
  private final List<Vector3dc> lights = new ArrayList<>();

  private boolean needsDerivatives;

  FragmentStage(
      Pane pane,
      Metering metering,
      int pictureHeight,
      Framebuffer framebuffer,
      @Nullable Pass pass,
      SamplePattern samples,
      Primitive primitive,
      @Nullable Tracer tracer) {
    this.pipeline = pane.scene().pipeline();
    this.pictureHeight = pictureHeight;
    this.samples = samples;
    this.primitive = primitive;
    this.interpolator = primitive.interpolator;
    this.tracer = tracer;
    this.framebuffer = framebuffer;
    this.pass = pass;
    this.shader = new FragmentShader(pane, metering, tracer == null ? Notes.OFF : tracer.notes());
  }

  /** Gets ready for the pixels of the present triangle. */
  void begin() {
    needsDerivatives = shader.needsDerivatives(primitive.draw().material());
    fragment.triangle = primitive.number();
    fragment.facesFront = interpolator.facesFront();
    fragment.a = primitive.a.shaded;
    fragment.b = primitive.b.shaded;
    fragment.c = primitive.c.shaded;
  }

  @Override
  public void covered(int x, int y, int sampleMask) {
    int pixel = framebuffer.indexOf(x, y);
    int nearest = primitive.culled ? 0 : test(x, y, pixel, sampleMask);
    int rgb = 0;
    if (nearest != 0) {
      // However many samples are covered, the shader runs once, at the pixel's center.
      interpolate(x, y);
      rgb = shader.shade(primitive.draw(), fragment);
      framebuffer.setColor(pixel, nearest, stored(rgb));
    }
    if (tracer != null) {
      tracer.fragment(primitive, nearest, rgb);
    }
  }

  /** The final color of a pixel, with the background wherever no triangle fell. */
  int finish(int x, int y) {
    int pixel = framebuffer.indexOf(x, y);
    int uncovered = framebuffer.uncovered(pixel);
    if (uncovered != 0) {
      framebuffer.setColor(pixel, uncovered, stored(shader.background(x, pictureHeight - 1 - y)));
    }
    return framebuffer.resolve(pixel);
  }

  /** Like {@link #finish}, in a frame that keeps light: the mean of the pixel's samples. */
  Vector3d finishLight(int x, int y) {
    finish(x, y);
    Vector3d mean = new Vector3d();
    for (int s = 0; s < samples.count(); s++) {
      mean.fma(1.0 / samples.count(), lights.get(framebuffer.color(framebuffer.indexOf(x, y) + s)));
    }
    return mean;
  }

  /** The depth of a pixel's first sample. */
  double depthAt(int x, int y) {
    return framebuffer.depth(framebuffer.indexOf(x, y));
  }

  /** The color of each sample of a finished pixel. */
  List<Integer> samplesAt(int x, int y) {
    List<Integer> colors = new ArrayList<>();
    for (int s = 0; s < samples.count(); s++) {
      colors.add(framebuffer.color(framebuffer.indexOf(x, y) + s));
    }
    return colors;
  }

  /** Keeps the covered samples that pass the stencil and depth tests, and stores their depth. */
  private int test(int x, int y, int pixel, int sampleMask) {
    int passed = 0;
    for (int s = 0; sampleMask >> s != 0; s++) {
      if ((sampleMask >> s & 1) != 0) {
        // A GPU rounds in the fragment shader, which has one depth for all samples: the center's.
        double depth =
            pipeline.roundsDepth()
                ? pipeline.storedDepth(interpolator.depth(x + 0.5, y + 0.5))
                : interpolator.depth(x + 0.5 + samples.x(s), y + 0.5 + samples.y(s));
        if (pass == null
            ? DepthTest.apply(framebuffer, pixel + s, depth, pipeline.depthTest())
            : pass.admits(framebuffer, pixel + s, depth)) {
          passed |= 1 << s;
        }
      }
    }
    return passed;
  }

  private int stored(int rgb) {
    if (!pipeline.tone().keepsLight()) {
      return rgb;
    }
    lights.add(shader.light(rgb));
    return lights.size() - 1;
  }

  private void interpolate(int x, int y) {
    fragment.x = x;
    fragment.y = pictureHeight - 1 - y;
    interpolator.perspectiveCorrect(x + 0.5, y + 0.5, fragment.weights);
    if (needsDerivatives) {
      // A GPU shades 2×2 blocks, and takes differences from the top left pixel of each. The blocks
      // belong to the picture, wherever a pane begins.
      double left = (fragment.x & ~1) + 0.5;
      double top = pictureHeight - (fragment.y & ~1) - 0.5;
      interpolator.perspectiveCorrect(left, top, blockOrigin);
      interpolator.perspectiveCorrect(left + 1, top, fragment.weightsPerX).sub(blockOrigin);
      interpolator.perspectiveCorrect(left, top - 1, fragment.weightsPerY).sub(blockOrigin);
    }
  }
}
