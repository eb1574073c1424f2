package rasterscape.page.viewer;

import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.base.Decimals;
import rasterscape.base.Task;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;
import rasterscape.page.dom.Pixels;
import rasterscape.raster.Rasterizer;
import rasterscape.scene.Scene;
import rasterscape.webgl.WebGlRenderer;

/** Draws with the rasterizer onto a 2D canvas: its own frame, or where a GPU's differs from it. */
final class SoftwareRenderer implements Renderer {
  /** Out of 255. A GPU's 32-bit arithmetic is good to about this. */
  private static final int TOLERANCE = 2;

  private static final int MAX_SIZE = 8192;

  private record Frame(Shown pixels, String agreement) {}

  private final HTMLElement canvas;
  private final IntSupplier subpixelBits;
  private final Supplier<@Nullable WebGlRenderer> rival;
  private @Nullable Frame last;

  /** Given a rival, it shows the difference between that one's frame and its own. */
  SoftwareRenderer(
      HTMLElement canvas, IntSupplier subpixelBits, Supplier<@Nullable WebGlRenderer> rival) {
    this.canvas = canvas;
    this.subpixelBits = subpixelBits;
    this.rival = rival;
  }

  /** How well the two agreed in the last frame. Empty without a rival. */
  String agreement() {
    return last == null ? "" : last.agreement();
  }

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public int maxSize() {
    WebGlRenderer gpu = rival.get();
    return gpu == null ? MAX_SIZE : Math.min(MAX_SIZE, gpu.maxSize());
  }

  @Override
  public Task<?> draw(Scene scene) {
    return render(scene).map(this::show);
  }

  @Override
  public Task<Image> capture(Scene scene) {
    return render(scene).map(frame -> frame.pixels().screen());
  }

  @Override
  public Shown read(Scene scene) {
    return Objects.requireNonNull(last).pixels();
  }

  private Frame show(Frame frame) {
    last = frame;
    Pixels.paint(canvas, frame.pixels().screen());
    return frame;
  }

  private Task<Frame> render(Scene scene) {
    return Rasterizer.inSteps(scene, subpixelBits.getAsInt())
        .map(
            ours -> {
              // Asked for only now, since a context may come and go between the steps.
              WebGlRenderer gpu = rival.get();
              return gpu == null
                  ? new Frame(new Shown(ours, null), "")
                  : compare(ours, gpu.capture(scene));
            });
  }

  private static Frame compare(Image ours, Image gpu) {
    ImageDifference difference = new ImageDifference(ours, gpu);
    // Rounded down, so that 100% means every pixel.
    double percent = Math.floor(difference.fractionWithin(TOLERANCE) * 10_000) / 100;
    return new Frame(
        new Shown(difference.picture(TOLERANCE), gpu),
        "GPU and software agree within "
            + TOLERANCE
            + "/255 at "
            + Decimals.fixed(percent, 2)
            + "% of pixels. At worst: "
            + difference.largest()
            + ".");
  }
}
