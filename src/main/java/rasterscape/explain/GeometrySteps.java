package rasterscape.explain;

import static rasterscape.explain.Explanation.ofVertices;
import static rasterscape.explain.Explanation.value;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.raster.PixelTrace;
import rasterscape.raster.Viewport;

/** The steps that decide which triangle a pixel shows, and which point of it. */
final class GeometrySteps {
  private GeometrySteps() {}

  static Step vertices(PixelTrace trace, PixelTrace.Triangle triangle) {
    Viewport viewport = trace.viewport();
    return new Step(
        "Vertices",
        "The pixel shows triangle "
            + triangle.number()
            + ". Three matrices and a division take its corners A, B and C from the object"
            + " to the window.",
        List.of(
            ofVertices("Object space (OCS)", triangle, vertex -> Lists.of(vertex.object())),
            new Step.Matrix("Model matrix", triangle.model()),
            ofVertices(
                "World space (WCS) = model · object", triangle, vertex -> Lists.of(vertex.world())),
            new Step.Matrix("View matrix", trace.view()),
            ofVertices(
                "View space (VCS) = view · world", triangle, vertex -> Lists.of(vertex.view())),
            new Step.Matrix("Projection matrix", trace.projection()),
            ofVertices(
                "Clip space (CCS) = projection · view",
                triangle,
                vertex -> Lists.of(vertex.clip())),
            new Step.Remark(clipping(triangle)),
            ofVertices(
                "Normalized device space (NDCS) = clip / w"
                    + (trace.isParallel() ? ", where a parallel projection leaves w = 1" : ""),
                triangle,
                vertex -> Lists.of(vertex.ndc())),
            ofVertices(
                "Window space (DCS) = (NDC + 1) / 2 · ("
                    + viewport.width()
                    + ", "
                    + viewport.height()
                    + ", 1)"
                    + paneOrigin(viewport),
                triangle,
                vertex -> Lists.of(vertex.unsnapped())),
            ofVertices(
                "Snapped to 1/" + (1 << viewport.subpixelBits()) + " of a pixel",
                triangle,
                vertex -> Lists.of(vertex.window()))));
  }

  private static String paneOrigin(Viewport viewport) {
    return viewport.left() == 0 && viewport.bottom() == 0
        ? ""
        : " + (" + viewport.left() + ", " + viewport.bottom() + ", 0), the corner of this pane";
  }

  private static String clipping(PixelTrace.Triangle triangle) {
    if (triangle.clippedBy().isEmpty()) {
      return "All three have −w ≤ x, y, z ≤ w, so nothing is clipped.";
    }
    return "The triangle leaves the view volume ("
        + String.join(", ", triangle.clippedBy())
        + "), and is clipped to a polygon with "
        + triangle.outline().size()
        + " corners. That limits which pixels it covers. The weights below are still those"
        + " of A, B and C.";
  }

  static Step coverage(PixelTrace trace, PixelTrace.Triangle triangle) {
    Vector2d center = trace.center();
    List<List<String>> edges = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      edges.add(
          List.of(
              List.of("B→C", "C→A", "A→B").get(k),
              Figures.of(triangle.edges().get(k)),
              triangle.topLeft().get(k) ? "yes" : "no"));
    }
    return new Step(
        "Coverage",
        "An edge function tells on which side of an edge a point lies. Its value is twice"
            + " the area that the point makes with the edge, so it also weighs the opposite"
            + " vertex.",
        List.of(
            new Step.Drawing(triangle),
            value(
                "The pixel's center, with y up from the bottom", "p", List.of(center.x, center.y)),
            value("Twice the signed area", "2S = (B − A) × (C − A)", triangle.doubleArea()),
            new Step.Remark(facing(triangle)),
            new Step.Table(
                "Edge functions: E = (to − from) × (p − from)",
                List.of("Edge", "E", "Top or left"),
                edges,
                List.of(),
                false),
            new Step.Remark(fillRule(trace, triangle)),
            value("Weights on the screen", "(α, β, γ) = E / 2S", Lists.of(triangle.barycentric())),
            value(
                "Weights on the triangle, "
                    + (trace.isParallel()
                        ? "which need no correction as every w is 1"
                        : "perspective-correct"),
                "(α′, β′, γ′) = "
                    + (trace.isParallel() ? "(α, β, γ)" : "(α/w[A], β/w[B], γ/w[C]) / their sum"),
                Lists.of(triangle.perspectiveCorrect())),
            value(
                "Depth, which needs no correction",
                "z = α·z[A] + β·z[B] + γ·z[C]",
                triangle.depth())));
  }

  private static String facing(PixelTrace.Triangle triangle) {
    boolean counterClockwise = triangle.doubleArea() > 0;
    return (counterClockwise
            ? "It is positive: A, B, C run counter-clockwise"
            : "It is negative: A, B, C run clockwise")
        + (counterClockwise == triangle.facesFront()
            ? ", so we see the "
            : ". A vertex behind the eye turns that over, so we see the ")
        + (triangle.facesFront() ? "front." : "back, which is drawn because culling is off.");
  }

  private static String fillRule(PixelTrace trace, PixelTrace.Triangle triangle) {
    Vector3dc weights = triangle.barycentric();
    double least = weights.get(0);
    for (int k = 1; k < 3; k++) {
      least = Math.min(least, weights.get(k));
    }
    if (least < 0 && !triangle.clippedBy().isEmpty()) {
      return "The signs differ, since the triangle was clipped. The pixel lies in the polygon"
          + " that was left.";
    }
    if (least < 0) {
      return "The signs differ, so the center is outside. But one of the four samples is inside,"
          + " and the triangle is shaded at the center all the same.";
    }
    if (least == 0 && trace.samples().size() == 1) {
      return "The center is exactly on an edge. By the top-left rule, it belongs to the triangle"
          + " for which that is a top or a left edge.";
    }
    return "No sign differs from the area's, so the center is inside. A center exactly on an edge"
        + " would count only on a top or a left one.";
  }

  static Step fragments(PixelTrace trace) {
    String sentence =
        "Every triangle that covers the pixel makes a fragment. "
            + (trace.pipeline().depthTest()
                ? "The depth buffer starts at 1, and a fragment is drawn only if its depth is less."
                : "The depth test is off, so each is drawn over the last.");
    if (trace.pipeline().roundsDepth()) {
      int steps = trace.pipeline().depthSteps();
      sentence +=
          " It has "
              + trace.pipeline().depthBits()
              + " bits, so a depth z is stored as round("
              + steps
              + "·z) / "
              + steps
              + ".";
    }
    List<List<String>> rows =
        Lists.map(
            trace.fragments(),
            hit ->
                List.of("" + hit.triangle(), Decimals.fixed(hit.depth(), 8), outcome(trace, hit)));
    return new Step(
        "Fragments",
        sentence,
        List.of(
            rows.isEmpty()
                ? new Step.Remark("No triangle covers this pixel, so it shows the background.")
                : new Step.Table(
                    "In the order of drawing",
                    List.of(
                        "Triangle",
                        trace.pipeline().roundsDepth() ? "Stored depth" : "Depth",
                        "Outcome"),
                    rows,
                    List.of(),
                    false)));
  }

  private static String outcome(PixelTrace trace, PixelTrace.Hit hit) {
    return switch (hit.outcome()) {
      case CULLED -> "culled: faces away";
      case HIDDEN ->
          hit.drawn()
              ? "hidden: drawn over"
              : isTied(trace, hit) ? "hidden: equal depth" : "hidden: farther";
      case KEPT ->
          trace.samples().size() == 1 ? "kept" : "kept in " + hit.samples() + " of 4 samples";
    };
  }

  /** Whether the depth buffer could not tell a fragment from the one that is seen. */
  private static boolean isTied(PixelTrace trace, PixelTrace.Hit hit) {
    PixelTrace.Triangle seen = trace.triangle();
    return seen != null && hit.depth() == trace.pipeline().storedDepth(seen.depth());
  }
}
