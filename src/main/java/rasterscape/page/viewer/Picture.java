package rasterscape.page.viewer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.base.Task;
import rasterscape.glsl.ShaderSession;
import rasterscape.lab.Figure;
import rasterscape.lab.GlCalls;
import rasterscape.lab.Studio;
import rasterscape.lab.ViewerSettings;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.Dom;
import rasterscape.scene.Scene;
import rasterscape.settings.Settings;

/**
 * The picture on the stage: its size, which is as many pixels as the screen has there, and its
 * frames.
 */
public final class Picture {
  /** Without WebGL the picture has half the screen's width and height, and at most these pixels. */
  private static final double MOST_FALLBACK_PIXELS = 300_000;

  /** The rasterizer's coarser levels of resolution count down from so many pixels. */
  private static final double MOST_MOVING_PIXELS = 120_000;

  private final HTMLElement stage;
  private final Canvases canvases;
  private final TracedLayer traced;
  private final FigureLayer figure;
  private final ShaderWatch shaderWatch = new ShaderWatch();

  // In device pixels. These first values serve an element that is not displayed.
  private int width = 640;
  private int height = 360;

  // The stage when it was last measured, in CSS pixels.
  private double boxWidth;
  private double boxHeight;

  /** The settings of the figure on screen. */
  private @Nullable Settings figured;

  private boolean ownsWindow;
  private boolean inSight;
  private int frames;
  private int triangles;
  private int drawCalls;
  private List<GlCalls.Call> glCalls = List.of();

  /** Makes a picture that fills the stage, and calls {@code onStale} when it needs drawing. */
  Picture(HTMLElement stage, Runnable onStale) {
    this.stage = stage;
    this.canvases = new Canvases(stage, this, onStale);
    this.traced = new TracedLayer(stage, this);
    this.figure = new FigureLayer(stage);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public TracedLayer traced() {
    return traced;
  }

  public FigureLayer figure() {
    return figure;
  }

  /** The figure on screen, unless it is still that of another preset than these settings have. */
  public @Nullable Figure figureOf(Settings settings) {
    return figured != null && figured.sharesPresetWith(settings) ? figure.shown() : null;
  }

  /** What is known of the editor's shaders. */
  public ShaderSession shaders() {
    return shaderWatch.session();
  }

  /** Whether the picture is rasterized, and not a diagram alone. */
  public boolean hasScene() {
    Figure shown = figure.shown();
    return shown == null || shown.overScene();
  }

  /** How many frames have been drawn on screen. */
  public int frames() {
    return frames;
  }

  /** How many triangles the last frame had. */
  public int triangles() {
    return triangles;
  }

  /** How many draw calls the last frame took. */
  public int drawCalls() {
    return drawCalls;
  }

  /** The calls that drew the last frame, if a GPU drew it and its settings list them. */
  public List<GlCalls.Call> glCalls() {
    return glCalls;
  }

  /** The subpixel precision of the GPU and the rasterizer, or 0 before the first frame. */
  public int subpixelBits() {
    return canvases.subpixelBits();
  }

  /** Whether the rasterizer stands in for a missing WebGL 2. */
  public boolean lacksWebGl() {
    return canvases.lacksWebGl();
  }

  /** A sentence on how well the renderers agree, if the picture shows their difference. */
  public String agreement() {
    return canvases.agreement();
  }

  /** Follows the stage's size, and tells whether that has changed. It makes the browser lay out. */
  public boolean measure() {
    Dom.Box box = Dom.box(stage);
    boxWidth = box.getWidth();
    boxHeight = box.getHeight();
    int newWidth = devicePixels(box.getLeft(), box.getWidth());
    int newHeight = devicePixels(box.getTop(), box.getHeight());
    if (newWidth == 0 || newHeight == 0) {
      return false;
    }
    if (lacksWebGl()) {
      double scale = Math.min(0.5, Math.sqrt(MOST_FALLBACK_PIXELS / newWidth / newHeight));
      newWidth = scaled(newWidth, scale);
      newHeight = scaled(newHeight, scale);
    }
    if (newWidth == width && newHeight == height) {
      return false;
    }
    width = newWidth;
    height = newHeight;
    return true;
  }

  /** Whether the element is displayed, and not scrolled out of the window. */
  public boolean isInSight() {
    return inSight;
  }

  void setInSight(boolean value) {
    inSight = value;
    traced.resume();
  }

  /** Whether this is the picture of index.html in a window of its own, with no host around it. */
  boolean ownsWindow() {
    return ownsWindow;
  }

  void setOwnsWindow(boolean value) {
    ownsWindow = value;
    if (ownsWindow) {
      shaderWatch.lastThroughReload();
    }
  }

  /** Whether the stage appears at another size than was measured, by more than rounding. */
  boolean isRescaled() {
    Dom.Box box = Dom.box(stage);
    return Math.abs(box.getWidth() - boxWidth) + Math.abs(box.getHeight() - boxHeight) > 0.25;
  }

  Canvases canvases() {
    return canvases;
  }

  Renderer renderer(Settings settings) {
    return canvases.renderer(settings.get(ViewerSettings.RENDERER));
  }

  /** The scene of a frame at a level of resolution, no larger than the renderer can draw. */
  Scene scene(Renderer renderer, Studio studio, Settings settings, int level) {
    double scale = AdaptiveResolution.scale(level);
    if (level > 0 && renderer.isSlow()) {
      scale *= Math.min(1, Math.sqrt(MOST_MOVING_PIXELS / width / height));
    }
    double fit = Math.min(scale, (double) renderer.maxSize() / Math.max(width, height));
    // Four samples a pixel cost a slow device more than the pixels do, and stretching blurs anyway.
    boolean rough = level > 0 && settings.schema().has(ViewerSettings.ANTIALIAS.name());
    Settings drawn = rough ? settings.with(ViewerSettings.ANTIALIAS, false) : settings;
    return studio.scene(themed(drawn), scaled(width, fit), scaled(height, fit));
  }

  /** The settings with the theme that the reader sees. Only a lesson's picture follows it. */
  static Settings themed(Settings settings) {
    boolean follows =
        settings.get(ViewerSettings.THEME) == ViewerSettings.Theme.AUTO
            && settings.preset().isLesson();
    return follows && Browser.prefersDark()
        ? settings.with(ViewerSettings.THEME, ViewerSettings.Theme.DARK)
        : settings;
  }

  /** The figure of a picture of this many pixels, if they were as large as those on screen. */
  @Nullable Figure figure(Studio studio, Settings settings, int pixelsWide, int pixelsHigh) {
    double cssPixels = boxHeight > 0 && boxWidth > 0 ? boxHeight / height : 1;
    return studio.figure(
        themed(settings), pixelsWide * cssPixels, pixelsHigh * cssPixels, 1 / cssPixels);
  }

  /** Shows the figure, if there is one. */
  void showFigure(Studio studio, Settings settings) {
    figure.show(figure(studio, settings, width, height), width, height);
    figured = settings;
  }

  /** Shows the figure. If that is the whole frame, which needs no GPU, it says so. */
  boolean drawIfDiagram(Studio studio, Settings settings) {
    showFigure(studio, settings);
    if (!hasScene()) {
      canvases.release();
      traced.clear();
      frames++;
      triangles = 0;
      drawCalls = 0;
    }
    return !hasScene();
  }

  /** Draws a frame before it returns. */
  void draw(Renderer renderer, Studio studio, Settings settings, int level) {
    Scene scene = scene(renderer, studio, settings, level);
    Scene rasterized = toRasterize(scene, settings);
    glCalls = List.of();
    if (renderer instanceof GpuRenderer gpu && GlCalls.areListed(settings)) {
      glCalls = gpu.drawRecorded(rasterized);
    } else {
      renderer.draw(rasterized).finish();
    }
    count(scene);
    // The tracer has its own drafts, and would start over at each change of size.
    boolean isReduced = level > 0 && isTraced(scene, settings);
    trace(isReduced ? scene(renderer, studio, settings, 0) : scene, settings);
  }

  /** Draws a frame with every pixel, a step at a time. */
  Task<Settings> drawInSteps(Renderer renderer, Studio studio, Settings settings) {
    Scene scene = scene(renderer, studio, settings, 0);
    return renderer
        .draw(toRasterize(scene, settings))
        .map(
            drawn -> {
              glCalls = List.of();
              count(scene);
              trace(scene, settings);
              return settings;
            });
  }

  /** Whether rays have a part in a picture. The difference is that of the two rasterizers. */
  static boolean isTraced(Scene scene, Settings settings) {
    return TracedPanes.hasAny(scene)
        && settings.get(ViewerSettings.RENDERER) != ViewerSettings.Renderer.DIFFERENCE;
  }

  /** What traced pixels will hide is left out, unless it has to stand in until they come. */
  private Scene toRasterize(Scene scene, Settings settings) {
    boolean hidden = traced.isShowing() || (frames == 0 && inSight);
    return hidden && isTraced(scene, settings) ? TracedPanes.uncovered(scene) : scene;
  }

  private void trace(Scene scene, Settings settings) {
    if (isTraced(scene, settings)) {
      traced.show(scene);
    } else {
      traced.clear();
    }
  }

  private void count(Scene scene) {
    canvases.showFrame();
    frames++;
    triangles = scene.triangleCount();
    drawCalls = canvases.drawCalls();
  }

  /** The browser snaps both edges of a box to device pixels, rather than its length. */
  private static int devicePixels(double start, double length) {
    double ratio = Window.current().getDevicePixelRatio();
    return (int) (Math.floor((start + length) * ratio + 0.5) - Math.floor(start * ratio + 0.5));
  }

  private static int scaled(int pixels, double scale) {
    return Math.max(1, (int) (pixels * scale + 0.5));
  }
}
