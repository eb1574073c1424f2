package rasterscape.color;

import org.joml.Matrix3d;

/** A cone type that is weak or missing, as Machado, Oliveira and Fernandes (2009) model it. */
public enum Deficiency {
  /** Of the L cones. */
  PROTAN,
  /** Of the M cones. */
  DEUTAN,
  /** Of the S cones. */
  TRITAN;

  /**
   * For each type and each of the three rows, the first number and then the second, times 10,000,
   * at the severities 0, 0.1 and so on. The third makes the row add up to 1.
   */
  private static final String TABLE =
      """
      10000 8562 7348 6303 5390 4581 3854 3196 2594 2039 1523 0 1820 3349 4656 5793 6796 7690 8496
      9230 9903 10526 0 293 518 692 825 928 1005 1062 1103 1130 1145 10000 9551 9192 8900 8661
      8463 8298 8160 8043 7945 7863 0 -29 -49 -63 -71 -75 -74 -70 -63 -52 -39 0 -16 -42 -77 -120
      -168 -222 -281 -343 -410 -481 10000 8664 7607 6754 6055 5475 4989 4578 4228 3930 3673 0 1777
      3191 4338 5286 6078 6747 7319 7811 8236 8606 0 496 906 1253 1553 1817 2052 2264 2458 2636
      2801 10000 9391 8893 8478 8124 7817 7549 7310 7096 6902 6725 0 -35 -60 -80 -94 -104 -111
      -116 -118 -119 -118 0 72 133 186 232 273 310 343 374 403 429 10000 9267 8957 9059 9480 10173
      11050 11932 12577 12789 12555 0 925 1333 1278 895 270 -466 -1098 -1396 -1253 -767 0 212 300
      269 144 -61 -321 -585 -780 -847 -784 10000 9645 9454 9413 9468 9585 9716 9794 9754 9577 9308
      0 84 130 134 109 64 13 -23 -33 -10 47 0 548 1047 1483 1940 2487 3179 4035 5012 6012 6914
      """;

  private static final int SEVERITIES = 11;

  /** Takes linear sRGB to what looks the same to normal eyes. At severity 1 the cone is missing. */
  public Matrix3d matrix(double severity) {
    double[] table = Tables.numbers(TABLE);
    int type = this == PROTAN ? 0 : this == DEUTAN ? 1 : 2;
    Matrix3d matrix = new Matrix3d();
    for (int row = 0; row < 3; row++) {
      double at = 2 * SEVERITIES * (3 * type + row) + severity * (SEVERITIES - 1);
      double red = Tables.between(table, at) / 10_000;
      double green = Tables.between(table, at + SEVERITIES) / 10_000;
      matrix.setRow(row, red, green, 1 - red - green);
    }
    return matrix;
  }
}
