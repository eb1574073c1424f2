package rasterscape.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Lists;
import rasterscape.raster.PixelTrace;
import rasterscape.scene.Tone;
import rasterscape.scene.UserShader;
import rasterscape.shading.Notes;
import rasterscape.shading.Quantity;

/** Words a trace as a worked solution. It computes nothing: every number is the trace's own. */
public final class Explanation {
  private Explanation() {}

  /**
   * The steps, top to bottom.
   *
   * @param gpuRgb what the GPU drew at this pixel, as 0xRRGGBB, if there is a GPU to ask
   */
  public static List<Step> of(PixelTrace trace, @Nullable Integer gpuRgb) {
    List<Step> steps = new ArrayList<>();
    PixelTrace.Triangle triangle = trace.triangle();
    if (triangle != null) {
      steps.add(GeometrySteps.vertices(trace, triangle));
      steps.add(GeometrySteps.coverage(trace, triangle));
    }
    steps.add(GeometrySteps.fragments(trace));
    steps.add(ShadingSteps.surface(trace));
    steps.add(ShadingSteps.light(trace));
    steps.add(OutputStep.of(trace, gpuRgb, false));
    steps.removeIf(step -> step.items().isEmpty());
    if (trace.pipeline().userShader() != null) {
      steps.add(0, new Step("Not your shaders", UserShader.NOT_IN_SOFTWARE, List.of()));
    }
    return steps;
  }

  static Step.Value value(String label, String formula, double number) {
    return new Step.Value(label, formula, Step.Kind.NUMBERS, List.of(number));
  }

  static Step.Value value(String label, String formula, List<Double> numbers) {
    return new Step.Value(label, formula, Step.Kind.NUMBERS, numbers);
  }

  /** All that the shaders noted at one stage. */
  static List<Step.Item> values(PixelTrace trace, Notes notes, Quantity.Stage stage) {
    List<Step.Item> items = new ArrayList<>();
    for (Notes.Note note : notes.all()) {
      Quantity quantity = note.quantity();
      if (quantity.stage() == stage) {
        items.add(
            new Step.Value(
                quantity.label(),
                formula(trace, quantity),
                quantity.isColor() ? Step.Kind.LIGHT : Step.Kind.NUMBERS,
                note.numbers()));
      }
    }
    return items;
  }

  static String formula(PixelTrace trace, Quantity quantity) {
    Tone tone = trace.pipeline().tone();
    if (quantity == Quantity.TONE_MAPPED && tone.adapts()) {
      return tone.curve() == Tone.Curve.SIGMOID ? "xᵇ / ((Lm/a)ᵇ + xᵇ)" : "a·(x/Lm)ᵇ";
    }
    return quantity == Quantity.V && trace.isParallel()
        ? "V = −(direction of projection)"
        : quantity.formula();
  }

  /** A table with a row of coordinates for each of the vertices A, B and C. */
  static Step.Table ofVertices(
      String caption,
      PixelTrace.Triangle triangle,
      Function<PixelTrace.Vertex, List<Double>> numbers) {
    List<List<String>> rows = new ArrayList<>();
    for (PixelTrace.Vertex vertex : triangle.vertices()) {
      List<String> row = Lists.map(numbers.apply(vertex), number -> Figures.of(number));
      row.add(0, "ABC".substring(rows.size(), rows.size() + 1));
      rows.add(row);
    }
    return new Step.Table(
        caption,
        List.of("", "x", "y", "z", "w").subList(0, rows.get(0).size()),
        rows,
        List.of(),
        false);
  }
}
