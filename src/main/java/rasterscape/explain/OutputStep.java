package rasterscape.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Lists;
import rasterscape.color.Encoding;
import rasterscape.raster.PixelTrace;
import rasterscape.scene.Pipeline;
import rasterscape.shading.Quantity;

/** The last step: from light to bytes, and how those compare with the GPU's. */
final class OutputStep {
  /** A GPU's 32-bit arithmetic and filtering are good to about this many codes. */
  private static final int ROUNDING = 2;

  private OutputStep() {}

  /** Rays bring light in any view. */
  static Step of(PixelTrace trace, @Nullable Integer gpuRgb, boolean isTraced) {
    Pipeline pipeline = trace.pipeline();
    boolean light = pipeline.view() == Pipeline.View.COLOR || isTraced;
    List<Step.Item> items = Explanation.values(trace, trace.notes(), Quantity.Stage.OUTPUT);
    if (!light) {
      items.removeIf(item -> item instanceof Step.Value value && value.kind() == Step.Kind.LIGHT);
    }
    PixelTrace.Triangle triangle = trace.triangle();
    if (isMixed(trace) && triangle != null) {
      items.add(bytes("This triangle's color", light ? "round(255·value)" : "", triangle.rgb()));
      List<List<String>> rows = new ArrayList<>();
      trace
          .samples()
          .forEach(rgb -> rows.add(List.of("" + (rows.size() + 1), Figures.of(Lists.ofRgb(rgb)))));
      items.add(
          new Step.Table(
              "The pixel's four samples",
              List.of("Sample", "Bytes"),
              rows,
              trace.samples(),
              false));
    }
    items.add(
        bytes(
            "Final bytes",
            isMixed(trace) ? "the mean of the samples" : light ? "round(255·value)" : "",
            trace.rgb()));
    if (gpuRgb != null) {
      items.add(bytes("Read back from the GPU", "", gpuRgb));
      items.add(new Step.Remark(comparison(trace, gpuRgb)));
    }
    String sentence =
        !light
            ? "This view shows data, not light, so there is no exposure and no encoding."
            : pipeline.output() == Encoding.SRGB
                ? "Light has no upper limit, but a display has. It is brought into 0..1,"
                    + " then encoded so that the 256 codes are spread as the eye needs them."
                : "sRGB handling is off, so the light is clipped to 0..1 and stored as it"
                    + " is. The display will still decode it, and show it too dark.";
    return new Step("Output", sentence, items);
  }

  private static boolean isMixed(PixelTrace trace) {
    return new HashSet<>(trace.samples()).size() > 1;
  }

  private static Step.Value bytes(String label, String formula, int rgb) {
    return new Step.Value(label, formula, Step.Kind.BYTES, Lists.ofRgb(rgb));
  }

  /** We cannot look into the GPU, so a cause is named only where this pixel's numbers allow it. */
  private static String comparison(PixelTrace trace, int gpuRgb) {
    int most = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      most = Math.max(most, Math.abs((gpuRgb >> shift & 0xff) - (trace.rgb() >> shift & 0xff)));
    }
    if (most == 0) {
      return "The GPU drew exactly the same.";
    }
    String differs = "The GPU differs by " + most + ". ";
    if (most <= ROUNDING) {
      return differs + "That is rounding: it computes with 32 bits, and we with 64.";
    }
    if (trace.pipeline().userShader() != null) {
      return differs + "It runs the editor's shaders, which this trace does not.";
    }
    if (isMixed(trace)) {
      return differs
          + "This pixel is on an antialiased edge, and a GPU may place its samples, and"
          + " average them, in its own way.";
    }
    if (isNearEdge(trace)) {
      return differs
          + "The center is all but on an edge. In such a tie, the GPU's rounding can pick"
          + " the neighboring triangle.";
    }
    if (isDepthTie(trace)) {
      return differs
          + "Two fragments tie in depth, to the "
          + depthBits(trace)
          + " bits of the depth buffer.";
    }
    if (!trace.notes().lookups().isEmpty()) {
      return differs
          + "The likely cause is texture filtering: a GPU may estimate the mip level in its"
          + " own way, and rounds uv and the texels' weights.";
    }
    return differs
        + "Nothing here accounts for that. An edge may pass just beside this pixel, or the"
        + " GPU's shader does something else.";
  }

  /** Whether an edge is within one step of the subpixel grid from the center. */
  private static boolean isNearEdge(PixelTrace trace) {
    PixelTrace.Triangle triangle = trace.triangle();
    for (int k = 0; triangle != null && k < 3; k++) {
      Vector3dc from = triangle.vertices().get((k + 1) % 3).window();
      Vector3dc to = triangle.vertices().get((k + 2) % 3).window();
      double pixels =
          Math.abs(triangle.edges().get(k)) / Vector2d.distance(from.x(), from.y(), to.x(), to.y());
      if (pixels * (1 << trace.viewport().subpixelBits()) <= 1) {
        return true;
      }
    }
    return false;
  }

  private static boolean isDepthTie(PixelTrace trace) {
    PixelTrace.Triangle triangle = trace.triangle();
    for (PixelTrace.Hit hit : trace.fragments()) {
      if (triangle != null
          && hit.outcome() == PixelTrace.Outcome.HIDDEN
          && Math.abs(hit.depth() - triangle.depth()) * (1 << depthBits(trace)) <= 2) {
        return true;
      }
    }
    return false;
  }

  private static int depthBits(PixelTrace trace) {
    return trace.pipeline().roundsDepth() ? trace.pipeline().depthBits() : 24;
  }
}
