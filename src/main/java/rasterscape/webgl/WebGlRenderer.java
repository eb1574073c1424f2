package rasterscape.webgl;

import static org.teavm.jso.webgl.WebGLRenderingContext.ALWAYS;
import static org.teavm.jso.webgl.WebGLRenderingContext.CCW;
import static org.teavm.jso.webgl.WebGLRenderingContext.COLOR_BUFFER_BIT;
import static org.teavm.jso.webgl.WebGLRenderingContext.CULL_FACE;
import static org.teavm.jso.webgl.WebGLRenderingContext.CW;
import static org.teavm.jso.webgl.WebGLRenderingContext.DEPTH_BUFFER_BIT;
import static org.teavm.jso.webgl.WebGLRenderingContext.DEPTH_TEST;
import static org.teavm.jso.webgl.WebGLRenderingContext.DITHER;
import static org.teavm.jso.webgl.WebGLRenderingContext.FRAMEBUFFER;
import static org.teavm.jso.webgl.WebGLRenderingContext.LEQUAL;
import static org.teavm.jso.webgl.WebGLRenderingContext.LESS;
import static org.teavm.jso.webgl.WebGLRenderingContext.MAX_RENDERBUFFER_SIZE;
import static org.teavm.jso.webgl.WebGLRenderingContext.MAX_TEXTURE_SIZE;
import static org.teavm.jso.webgl.WebGLRenderingContext.TRIANGLES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import rasterscape.base.Task;
import rasterscape.glsl.ShaderSession;
import rasterscape.image.Image;
import rasterscape.image.Texture;
import rasterscape.lab.GlCalls;
import rasterscape.raster.SubpixelProbe;
import rasterscape.scene.Draw;
import rasterscape.scene.Paint;
import rasterscape.scene.Pane;
import rasterscape.scene.Pipeline;
import rasterscape.scene.PlanarMap;
import rasterscape.scene.Scene;
import rasterscape.scene.ShadowMap;
import rasterscape.shading.Notes;
import rasterscape.shading.Views;

/** Draws scenes with WebGL 2. After a lost context, make a new one: it holds nothing but copies. */
public final class WebGlRenderer {
  private final WebGL2RenderingContext gl;
  private final RenderTarget target;
  private final ShadowTarget shadowTarget;
  private final GpuMeshes meshes;
  private final GpuTextures textures;
  private final Uniforms uniforms;
  private final UserProgram userProgram;
  private final CallRecorder recorder;
  private final Map<Double, Program> surfacePrograms = new HashMap<>();
  private final Map<Double, Program> backgroundPrograms = new HashMap<>();
  private final int maxSize;
  private @Nullable GpuMetering metering;
  private int meteringCalls;
  private int drawCalls;
  private int subpixelBits = -1;
  private boolean targetHoldsCanvas;

  private WebGlRenderer(WebGL2RenderingContext gl, ShaderSession shaders) {
    this.gl = gl;
    this.target = new RenderTarget(gl);
    this.shadowTarget = new ShadowTarget(gl);
    this.meshes = new GpuMeshes(gl);
    this.textures = new GpuTextures(gl);
    this.uniforms = new Uniforms(textures);
    this.userProgram = new UserProgram(gl, shaders, meshes, textures);
    this.recorder = new CallRecorder(gl);
    this.maxSize =
        Math.min(gl.getParameteri(MAX_RENDERBUFFER_SIZE), gl.getParameteri(MAX_TEXTURE_SIZE));
    gl.disable(DITHER);
    gl.enable(DEPTH_TEST);
  }

  /**
   * A renderer for a canvas, or null where there is no WebGL 2.
   *
   * @param keepsPixels whether the canvas can still be copied after it has been shown
   */
  public static @Nullable WebGlRenderer create(
      HTMLCanvasElement canvas, boolean keepsPixels, ShaderSession shaders) {
    WebGL2RenderingContext gl = context(canvas, keepsPixels);
    return gl == null ? null : new WebGlRenderer(gl, shaders);
  }

  /** Draws a frame on the canvas, which takes the scene's size in pixels. */
  public void draw(Scene scene) {
    HTMLCanvasElement canvas = gl.getCanvas();
    if (canvas.getWidth() != scene.width() || canvas.getHeight() != scene.height()) {
      canvas.setWidth(scene.width());
      canvas.setHeight(scene.height());
    }
    if (scene.pipeline().antialias()) {
      renderToTarget(scene);
      target.present();
    } else {
      // The copy from the target would take a third of the frame on a device without a GPU.
      renderToCanvas(scene);
    }
    targetHoldsCanvas = scene.pipeline().antialias();
    drawCalls = meteringCalls;
    for (Pane pane : scene.layers()) {
      drawCalls += pane.scene().draws().size() + (pane.scene().hasBackground() ? 1 : 0);
    }
    ShadowMap shadow = scene.shadow();
    drawCalls += shadow == null ? 0 : shadow.fromSun().draws().size();
  }

  /** The calls that some work makes to this renderer's context. */
  public List<GlCalls.Call> record(Runnable work) {
    return recorder.record(work);
  }

  /** Copies a scene's large textures to the GPU in steps, which {@link #draw} would do at once. */
  public Task<?> preload(Scene scene) {
    List<Texture> large = new ArrayList<>();
    Consumer<Scene> collect =
        part -> {
          for (Draw draw : part.draws()) {
            PlanarMap normals = draw.material().normalMap();
            Texture texture =
                draw.material().paint() instanceof Paint.Textured paint
                    ? paint.map().texture()
                    : normals == null ? null : normals.texture();
            if (texture != null && !large.contains(texture)) {
              large.add(texture);
            }
          }
        };
    collect.accept(scene);
    scene.panes().forEach(pane -> collect.accept(pane.scene()));
    return Task.each(large, textures::upload);
  }

  /** Has the GPU compile what a scene needs, without showing it and without waiting. */
  public void warmUp(Scene scene) {
    if (scene.pipeline().antialias()) {
      renderToTarget(scene);
      gl.bindFramebuffer(FRAMEBUFFER, null);
    } else {
      renderToCanvas(scene);
      gl.clearColor(0, 0, 0, 0);
      gl.clear(COLOR_BUFFER_BIT);
    }
    gl.flush();
  }

  /** Draws a frame and reads it back, leaving the canvas as it is. */
  public Image capture(Scene scene) {
    renderToTarget(scene);
    return target.read();
  }

  /**
   * The pixels on the canvas, where this scene was drawn last. The browser keeps no copy of them,
   * so they are drawn again unless the target still has them.
   */
  public Image readCanvas(Scene scene) {
    if (!targetHoldsCanvas) {
      draw(scene);
    }
    if (targetHoldsCanvas) {
      return target.read();
    }
    Image bottomFirst = new Image(scene.width(), scene.height());
    gl.readPixels(
        0,
        0,
        scene.width(),
        scene.height(),
        WebGL2RenderingContext.RGBA,
        WebGL2RenderingContext.UNSIGNED_BYTE,
        GpuTextures.bytesOf(bottomFirst));
    return RenderTarget.turnedOver(bottomFirst);
  }

  /** The longest side that a frame or a texture can have, in pixels. */
  public int maxSize() {
    return maxSize;
  }

  /** How many draw calls the frame on the canvas took. */
  public int drawCalls() {
    return drawCalls;
  }

  /** How finely this GPU places vertices. The first call draws a probe to find out. */
  public int subpixelBits() {
    if (subpixelBits < 0) {
      subpixelBits = SubpixelProbe.measure(this::capture);
    }
    return subpixelBits;
  }

  /** Whether the browser has taken the context away. */
  public boolean isLost() {
    return gl.isContextLost();
  }

  /** Gives the context, and all that it holds, back to the browser. */
  public void dispose() {
    loseContext(gl);
  }

  private void renderToTarget(Scene scene) {
    targetHoldsCanvas = false;
    prepare(scene);
    // The editor's shaders would notice: in gl_FragCoord, in dFdy and in the projection.
    boolean upsideDown = scene.pipeline().userShader() == null;
    target.begin(scene.width(), scene.height(), scene.pipeline().antialias(), upsideDown);
    render(scene, upsideDown);
  }

  private void renderToCanvas(Scene scene) {
    prepare(scene);
    render(scene, false);
  }

  private void drawShadowMap(Scene picture) {
    ShadowMap map = picture.shadow();
    if (map != null) {
      shadowTarget.begin(map.size());
      drawPanes(map.fromSun(), true);
      shadowTarget.end();
      gl.bindFramebuffer(FRAMEBUFFER, null);
    }
  }

  /** The passes that come before the picture's own. */
  private void prepare(Scene picture) {
    drawShadowMap(picture);
    Scene metered = picture.metered();
    meteringCalls =
        metered == null ? 0 : metering().measure(metered, frame -> drawPanes(frame, true));
  }

  private GpuMetering metering() {
    if (metering == null) {
      metering = new GpuMetering(gl);
    }
    return metering;
  }

  private void use(Program program, Scene scene) {
    program.use();
    uniforms.setScene(program, scene);
    if (scene.metered() != null || scene.environment().sky().picture() != null) {
      metering().give(program, scene);
    }
  }

  private void render(Scene picture, boolean upsideDown) {
    drawPanes(picture, upsideDown);
    meshes.endFrame();
    textures.endFrame();
  }

  private void drawPanes(Scene picture, boolean upsideDown) {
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

  private Program program(Map<Double, Program> compiled, String name, double features) {
    return compiled.computeIfAbsent(features, key -> new Program(gl, name, key));
  }

  @JSBody(
      params = {"canvas", "keep"},
      script =
          "return canvas.getContext('webgl2', {antialias: false, preserveDrawingBuffer: !!keep});")
  private static native @Nullable WebGL2RenderingContext context(
      HTMLCanvasElement canvas, boolean keep);

  @JSBody(
      params = "gl",
      script = "var e = gl.getExtension('WEBGL_lose_context'); if (e) e.loseContext();")
  private static native void loseContext(WebGL2RenderingContext gl);
}
