package rasterscape.explain;

import java.util.List;
import org.joml.Matrix4dc;
import rasterscape.base.Lists;
import rasterscape.raster.PixelTrace;

/** One stage of the pipeline, worked out for one pixel. */
public record Step(String title, String sentence, List<Item> items) {
  /** A piece of the working. Numbers in tables and remarks are already text. */
  public sealed interface Item {}

  /** What a value's numbers are, so that a page can show them fittingly. */
  public enum Kind {
    /** One number, or the coordinates of a vector. */
    NUMBERS,
    /** Red, green and blue in linear light, possibly above 1. */
    LIGHT,
    /** Red, green and blue as codes from 0 to 255. */
    BYTES
  }

  /**
   * A line that reads "label: formula = numbers".
   *
   * @param formula may be empty, for a given
   */
  public record Value(String label, String formula, Kind kind, List<Double> numbers)
      implements Item {
    /** Each number as it is shown. */
    public List<String> texts() {
      return Lists.map(numbers, number -> Figures.of(number));
    }
  }

  /** A 4×4 matrix. {@link Figures#of} formats its elements. */
  public record Matrix(String label, Matrix4dc value) implements Item {}

  /**
   * A table whose first column names its rows.
   *
   * @param swatches a color 0xRRGGBB for each row, or none at all
   * @param folded whether it is a detail that a page may fold away under its caption
   */
  public record Table(
      String caption,
      List<String> head,
      List<List<String>> rows,
      List<Integer> swatches,
      boolean folded)
      implements Item {}

  /** A sentence between the numbers. */
  public record Remark(String text) implements Item {}

  /** The place for a small drawing of the triangle, its vertices A, B and C, and the pixel. */
  public record Drawing(PixelTrace.Triangle triangle) implements Item {}
}
