package rasterscape.webgl;

import static org.teavm.jso.webgl.WebGL2RenderingContext.DEPTH_COMPONENT24;
import static org.teavm.jso.webgl.WebGLRenderingContext.DEPTH_ATTACHMENT;
import static org.teavm.jso.webgl.WebGLRenderingContext.FRAMEBUFFER;
import static org.teavm.jso.webgl.WebGLRenderingContext.RENDERBUFFER;
import static org.teavm.jso.webgl.WebGLRenderingContext.TRIANGLES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLFramebuffer;
import org.teavm.jso.webgl.WebGLRenderbuffer;
import rasterscape.image.LightImage;
import rasterscape.scene.Glare;
import rasterscape.scene.Scene;
import rasterscape.scene.Tone;

/** Finds a picture's geometric mean and its veil of glare, as {@code shading.Metering} does. */
final class GpuMetering {
  // What shrink.frag takes its cells for.
  private static final int LEVEL = 0;
  private static final int LOGARITHM = 1;
  private static final int GLARE = 2;
  private static final int CLIPPED_GLARE = 3;

  private final WebGL2RenderingContext gl;
  private final WebGLFramebuffer withDepth;
  private final WebGLFramebuffer withoutDepth;
  private final WebGLRenderbuffer depth;
  private final Program shrink;
  private final Program gather;
  private final FloatImage frame;
  private final FloatImage picture;

  // Pyramids, from level 1 on.
  private final List<FloatImage> logSums = new ArrayList<>();
  private final List<FloatImage> levels = new ArrayList<>();
  private final List<FloatImage> veils = new ArrayList<>();

  private @Nullable LightImage uploaded;

  /** The picture that {@link #logSum} is of, or null for a frame that was drawn. */
  private @Nullable LightImage summed;

  private FloatImage logSum;
  private final Vector2d veilCells = new Vector2d();
  private double scattered;

  GpuMetering(WebGL2RenderingContext gl) {
    this.gl = gl;
    withDepth = gl.createFramebuffer();
    withoutDepth = gl.createFramebuffer();
    depth = gl.createRenderbuffer();
    shrink = overAll("shrink.frag");
    gather = overAll("gather.frag");
    frame = new FloatImage(gl);
    picture = new FloatImage(gl);
    logSum = frame;
  }

  /**
   * Measures a scene, and tells how many draw calls that took.
   *
   * @param draw draws a scene upside down, wherever GL draws to
   */
  int measure(Scene scene, Consumer<Scene> draw) {
    LightImage given = scene.environment().sky().picture();
    FloatImage light = given == null ? drawn(scene.forMetering(), draw) : copyOf(given);
    int calls = given == null ? scene.draws().size() + 1 : 0;
    Tone tone = scene.pipeline().tone();
    gl.bindFramebuffer(FRAMEBUFFER, withoutDepth);
    shrink.use();
    if (tone.adapts() && (given == null || !given.equals(summed))) {
      summed = given;
      logSum = light;
      for (int i = 0; i == 0 || logSum.width * logSum.height > 1; i++, calls++) {
        logSum = shrunk(logSum, i == 0 ? LOGARITHM : LEVEL, level(logSums, i));
      }
    }
    Glare glare = tone.glare();
    if (glare != null) {
      shrink.set("uExposure", scene.pipeline().exposure());
      calls += blur(light, glare);
    }
    gl.bindFramebuffer(FRAMEBUFFER, null);
    return calls;
  }

  /** Hands a scene's picture, and what was measured of it, to the program in use. */
  void give(Program program, Scene scene) {
    LightImage given = scene.environment().sky().picture();
    if (given != null) {
      copyOf(given).readAs(program, "uPicture", FloatImage.UNIT);
    }
    if (program.uses("uVeil")) {
      veils.get(0).readAs(program, "uVeil", FloatImage.UNIT + 1);
      program.set("uVeilCells", veilCells);
      program.set("uScattered", scattered);
    }
    logSum.readAs(program, "uLogSum", FloatImage.UNIT + 2);
  }

  private int blur(FloatImage light, Glare glare) {
    double[] weights = glare.weights(light.width, light.height);
    int count = weights.length - 1;
    scattered = 1 - weights[0];
    veilCells.set(light.width / 2.0, light.height / 2.0);
    shrunk(light, glare.clippedOnly() ? CLIPPED_GLARE : GLARE, level(levels, 0));
    for (int i = 1; i < count; i++) {
      shrunk(levels.get(i - 1), LEVEL, level(levels, i));
    }
    gather.use();
    for (int i = count - 1; i >= 0; i--) {
      FloatImage own = levels.get(i);
      boolean hasWider = i < count - 1;
      level(veils, i).attach(own.width, own.height);
      own.readAs(gather, "uLevel", FloatImage.UNIT);
      (hasWider ? veils.get(i + 1) : own).readAs(gather, "uWider", FloatImage.UNIT + 1);
      gather.setInt("uHasWider", hasWider ? 1 : 0);
      gather.set("uWeight", weights[i + 1]);
      gl.drawArrays(TRIANGLES, 0, 3);
    }
    return 2 * count;
  }

  private FloatImage shrunk(FloatImage finer, int source, FloatImage coarser) {
    coarser.attach((finer.width + 1) / 2, (finer.height + 1) / 2);
    finer.readAs(shrink, "uFiner", FloatImage.UNIT);
    shrink.setInt("uSource", source);
    gl.drawArrays(TRIANGLES, 0, 3);
    return coarser;
  }

  private FloatImage drawn(Scene scene, Consumer<Scene> draw) {
    gl.bindFramebuffer(FRAMEBUFFER, withDepth);
    if (scene.width() != frame.width || scene.height() != frame.height) {
      gl.bindRenderbuffer(RENDERBUFFER, depth);
      gl.renderbufferStorage(RENDERBUFFER, DEPTH_COMPONENT24, scene.width(), scene.height());
      gl.framebufferRenderbuffer(FRAMEBUFFER, DEPTH_ATTACHMENT, RENDERBUFFER, depth);
      frame.attach(scene.width(), scene.height());
    }
    draw.accept(scene);
    return frame;
  }

  private FloatImage copyOf(LightImage given) {
    if (!given.equals(uploaded)) {
      uploaded = given;
      picture.upload(given);
    }
    return picture;
  }

  private FloatImage level(List<FloatImage> pyramid, int index) {
    while (pyramid.size() <= index) {
      pyramid.add(new FloatImage(gl));
    }
    return pyramid.get(index);
  }

  private Program overAll(String fragment) {
    return new Program(
        gl, ShaderSource.of("background.vert", 0), ShaderSource.of(fragment, 0), List.of());
  }
}
