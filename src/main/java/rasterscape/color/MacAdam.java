package rasterscape.color;

import java.util.ArrayList;
import java.util.List;

/** The 25 ellipses within which MacAdam's observer (1942) could not tell colors apart. */
public final class MacAdam {
  /** Of each: x, y and the two semi-axes, all times 1000, and the long axis's angle in degrees. */
  private static final String TABLE =
      """
      160 57 0.85 0.35 62.5 187 118 2.2 0.55 77 253 125 2.5 0.5 55.5 150 680 9.6 2.3 105 131 521
      4.7 2 112.5 212 550 5.8 2.3 100 258 450 5 2 92 152 365 3.8 1.9 110 280 385 4 1.5 75.5 380
      498 4.4 1.2 70 160 200 2.1 0.95 104 228 250 3.1 0.9 72 305 323 2.3 0.9 58 385 393 3.8 1.6
      65.5 472 399 3.2 1.4 51 527 350 2.6 1.3 20 475 300 2.9 1.1 28.5 510 236 2.4 1.2 29.5 596 283
      2.6 1.3 13 344 284 2.3 0.9 60 390 237 2.5 1 47 441 198 2.8 0.95 34.5 278 223 2.4 0.55 57.5
      300 163 2.9 0.6 54 365 153 3.6 0.95 40
      """;

  private static final int CORNERS = 20;

  private MacAdam() {}

  /** Their outlines, so many times life size. */
  public static List<List<Chromaticity>> outlines(double magnification) {
    double[] table = Tables.numbers(TABLE);
    List<List<Chromaticity>> outlines = new ArrayList<>();
    for (int at = 0; at < table.length; at += 5) {
      double cos = Math.cos(Math.toRadians(table[at + 4]));
      double sin = Math.sin(Math.toRadians(table[at + 4]));
      List<Chromaticity> outline = new ArrayList<>();
      for (int corner = 0; corner < CORNERS; corner++) {
        double along = magnification * table[at + 2] * Math.cos(2 * Math.PI * corner / CORNERS);
        double across = magnification * table[at + 3] * Math.sin(2 * Math.PI * corner / CORNERS);
        outline.add(
            new Chromaticity(
                (table[at] + along * cos - across * sin) / 1000,
                (table[at + 1] + along * sin + across * cos) / 1000));
      }
      outlines.add(outline);
    }
    return outlines;
  }
}
