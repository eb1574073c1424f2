package rasterscape.webgl;

import static org.teavm.jso.webgl.WebGLRenderingContext.COLOR_BUFFER_BIT;
import static org.teavm.jso.webgl.WebGLRenderingContext.DEPTH_TEST;
import static org.teavm.jso.webgl.WebGLRenderingContext.DITHER;
import static org.teavm.jso.webgl.WebGLRenderingContext.FRAMEBUFFER;
import static org.teavm.jso.webgl.WebGLRenderingContext.MAX_RENDERBUFFER_SIZE;
import static org.teavm.jso.webgl.WebGLRenderingContext.MAX_TEXTURE_SIZE;

import java.util.ArrayList;
import java.util.List;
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
import rasterscape.scene.PlanarMap;
import rasterscape.scene.Scene;
import rasterscape.scene.ShadowMap;

/** Draws scenes with WebGL 2. After a lost context, make a new one: it holds nothing but copies. */
public final class WebGlRenderer {
  private final WebGL2RenderingContext gl;
  private final RenderTarget target;
  private final ShadowTarget shadowTarget;
  private final GpuTextures textures;
  private final DrawCalls calls;
  private final CallRecorder recorder;
  private final int maxSize;
  private int meteringCalls;
  private int drawCalls;
  private int subpixelBits = -1;
  private boolean targetHoldsCanvas;

  private WebGlRenderer(WebGL2RenderingContext gl, ShaderSession shaders) {
    this.gl = gl;
    this.target = new RenderTarget(gl);
    this.shadowTarget = new ShadowTarget(gl);
    this.textures = new GpuTextures(gl);
    this.calls = new DrawCalls(gl, textures, shaders);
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
    for (Pane pane : scene.layers()) {
      for (Draw draw : pane.scene().draws()) {
        PlanarMap normals = draw.material().normalMap();
        Texture texture =
            draw.material().paint() instanceof Paint.Textured paint
                ? paint.map().texture()
                : normals == null ? null : normals.texture();
        if (texture != null && !large.contains(texture)) {
          large.add(texture);
        }
      }
    }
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
    calls.render(scene, upsideDown);
  }

  private void renderToCanvas(Scene scene) {
    prepare(scene);
    calls.render(scene, false);
  }

  private void drawShadowMap(Scene picture) {
    ShadowMap map = picture.shadow();
    if (map != null) {
      shadowTarget.begin(map.size());
      calls.drawPanes(map.fromSun(), true);
      shadowTarget.end();
      gl.bindFramebuffer(FRAMEBUFFER, null);
    }
  }

  /** The passes that come before the picture's own. */
  private void prepare(Scene picture) {
    drawShadowMap(picture);
    Scene metered = picture.metered();
    meteringCalls = metered == null ? 0 : calls.meter(metered);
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
