package rasterscape.webgl;

import static org.teavm.jso.webgl.WebGLRenderingContext.ALWAYS;
import static org.teavm.jso.webgl.WebGLRenderingContext.CCW;
import static org.teavm.jso.webgl.WebGLRenderingContext.COLOR_BUFFER_BIT;
import static org.teavm.jso.webgl.WebGLRenderingContext.CULL_FACE;
import static org.teavm.jso.webgl.WebGLRenderingContext.CW;
import static org.teavm.jso.webgl.WebGLRenderingContext.DEPTH_BUFFER_BIT;
import static org.teavm.jso.webgl.WebGLRenderingContext.LEQUAL;
import static org.teavm.jso.webgl.WebGLRenderingContext.LESS;
import static org.teavm.jso.webgl.WebGLRenderingContext.TRIANGLES;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import rasterscape.glsl.ShaderSession;
import rasterscape.scene.Draw;
import rasterscape.scene.Pane;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scene;
import rasterscape.shading.Notes;
import rasterscape.shading.Views;

/** Turns a scene into state changes and draw calls, on whatever framebuffer is bound. */
final class DrawCalls {
  private final WebGL2RenderingContext gl;
  private final GpuMeshes meshes;
  private final GpuTextures textures;
  private final Uniforms uniforms;
  private final UserProgram userProgram;
  private final Map<Double, Program> surfacePrograms = new HashMap<>();
  private final Map<Double, Program> backgroundPrograms = new HashMap<>();
  private @Nullable GpuMetering metering;

  DrawCalls(WebGL2RenderingContext gl, GpuTextures textures, ShaderSession shaders) {
    this.gl = gl;
    this.meshes = new GpuMeshes(gl);
    this.textures = textures;
    this.uniforms = new Uniforms(textures);
    this.userProgram = new UserProgram(gl, shaders, meshes, textures);
  }

  /** Measures a scene's light for its output stage, and tells how many draw calls that took. */
  int meter(Scene scene) {
    return metering().measure(scene, frame -> drawPanes(frame, true));
  }

  /** Draws a frame, and lets go of what has not been used for long. */
  void render(Scene picture, boolean upsideDown) {
    drawPanes(picture, upsideDown);
    meshes.endFrame();
    textures.endFrame();
  }

  /** Draws one of the passes that come before a frame. */
  void drawPanes(Scene picture, boolean upsideDown) {
    gl.frontFace(upsideDown ? CW : CCW);
    for (Pane pane : picture.layers()) {
      Scene scene = pane.scene();
      int firstRow = upsideDown ? pane.top() : picture.height() - pane.top() - scene.height();
      // The viewport places the triangles, and the scissor box keeps the clearing to the pane.
      gl.viewport(pane.left(), firstRow, scene.width(), scene.height());
      gl.scissor(pane.left(), firstRow, scene.width(), scene.height());
      uniforms.beginPane(pane, picture.height(), upsideDown);
      renderPane(scene);
      gl.enable(WebGL2RenderingContext.SCISSOR_TEST);
    }
    gl.disable(WebGL2RenderingContext.SCISSOR_TEST);
  }

  private void renderPane(Scene scene) {
    // Asked for first, so that it compiles alongside the surface's program.
    Program background =
        scene.hasBackground()
            ? program(backgroundPrograms, "background", Feature.ofBackground(scene))
            : null;

    int rgb = Views.clearColor(scene, Notes.OFF);
    gl.clearColor((rgb >> 16) / 255f, (rgb >> 8 & 0xff) / 255f, (rgb & 0xff) / 255f, 1);
    // A frame of light holds integers, which this call cannot clear. Its background fills it.
    gl.clear(DEPTH_BUFFER_BIT | (scene.pipeline().tone().keepsLight() ? 0 : COLOR_BUFFER_BIT));
    drawSurfaces(scene);
    if (background != null) {
      drawBackground(scene, background);
    }
  }

  private void drawSurfaces(Scene scene) {
    Pipeline pipeline = scene.pipeline();
    // With the test off, depth is still written: it tells the background where to stay away.
    gl.depthFunc(pipeline.depthTest() ? LESS : ALWAYS);
    if (pipeline.cullBackFaces()) {
      gl.enable(CULL_FACE);
    }
    if (!userProgram.draw(scene)) {
      drawBuiltIn(scene);
    }
    gl.disable(CULL_FACE);
  }

  private void drawBuiltIn(Scene scene) {
    Pipeline pipeline = scene.pipeline();
    meshes.beginDraws();
    Program program = null;
    Draw previous = null;
    for (int i = 0; i < scene.draws().size(); i++) {
      Draw draw = scene.draws().get(i);
      double features = Feature.ofSurface(scene, draw);
      if (program == null || previous == null || features != Feature.ofSurface(scene, previous)) {
        program = program(surfacePrograms, "surface", features);
        use(program, scene);
        previous = null;
      }
      setUp(program, scene, draw, previous);
      if (pipeline.needsCorners(draw.material())) {
        meshes.drawCorners(draw.mesh(), pipeline.shading() == Pipeline.Shading.FLAT);
      } else {
        meshes.drawIndexed(draw.mesh());
      }
      previous = draw;
    }
    meshes.endDraws();
  }

  /** Sets the uniforms of a draw, but not those that the previous one left right. */
  private void setUp(Program program, Scene scene, Draw draw, @Nullable Draw previous) {
    if (previous == null
        || !draw.worldFromObject().equals(previous.worldFromObject(), 0)
        || draw.ownNormalMatrix() != null
        || previous.ownNormalMatrix() != null) {
      uniforms.setTransform(program, scene, draw);
    }
    if (previous == null || !draw.material().equals(previous.material())) {
      uniforms.setMaterial(program, draw.material(), scene.pipeline().filter());
    }
    uniforms.setDraw(program, draw);
  }

  /** Drawn last and on the far plane, so that only the pixels that are still empty pay for it. */
  private void drawBackground(Scene scene, Program program) {
    gl.depthFunc(LEQUAL);
    use(program, scene);
    gl.drawArrays(TRIANGLES, 0, 3);
  }

  private void use(Program program, Scene scene) {
    program.use();
    uniforms.setScene(program, scene);
    if (scene.metered() != null || scene.environment().sky().picture() != null) {
      metering().give(program, scene);
    }
  }

  private GpuMetering metering() {
    if (metering == null) {
      metering = new GpuMetering(gl);
    }
    return metering;
  }

  private Program program(Map<Double, Program> compiled, String name, double features) {
    return compiled.computeIfAbsent(features, key -> new Program(gl, name, key));
  }
}
