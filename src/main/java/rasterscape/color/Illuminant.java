package rasterscape.color;

/** The standard lights of CIE 15. Each has its peak at 1. */
public enum Illuminant {
  /** Average daylight. */
  D65,
  /** A tungsten bulb. */
  A,
  /** A cool white fluorescent tube. */
  F2,
  /** A fluorescent tube with three narrow bands. */
  F11,
  /** The same power at every wavelength. */
  E;

  private static final String D65_TABLE =
      """
      49.98 52.31 54.65 68.7 82.75 87.12 91.49 92.46 93.43 90.06 86.68 95.77 104.9 110.9 117 117.4
      117.8 116.3 114.9 115.4 115.9 112.4 108.8 109.1 109.3 108.6 107.8 106.3 104.8 106.2 107.7
      106 104.4 104.2 104 102 100 98.17 96.33 96.06 95.79 92.24 88.69 89.35 90.01 89.8 89.6 88.65
      87.7 85.49 83.29 83.49 83.7 81.86 80.03 80.12 80.21 81.25 82.28 80.28 78.28 74 69.72 70.67
      71.61 72.98 74.35 67.98 61.6 65.74 69.89 72.49 75.09 69.34 63.59 55.01 46.42 56.61 66.81
      65.09 63.38
      """;

  private static final String F2_TABLE =
      """
      7.3 9.16 11.4 13.3 21.3 97.1 23.8 23.1 25.9 28.6 31.3 216 73.1 38.8 41 42.9 44.5 45.8 46.7
      47.2 47.3 47.2 47.2 46.1 45 44.2 43.6 43.6 44.3 46.2 49.8 55 61.9 154 103 90.3 100 109 115
      133 141 119 115 110 102 94.1 85.4 76.5 67.8 59.7 52 45.3 39 33.6 29 24.9 21.3 18.3 15.8 13.6
      11.7 10.1 9.47 7.86 6.81 6.13 5.45 4.7 4.21 3.77 3.47 3.34 3.16 2.91 2.91 2.66 2.85 2.91
      2.48 2.04 1.67
      """;

  private static final String F11_TABLE =
      """
      32.2 22.3 16.3 13.1 45.6 448 56.2 63.3 86.9 118 159 1.2e+03 429 246 254 252 237 217 193 169
      200 505 529 317 167 82.3 51.9 38.9 31.4 29.3 41.7 173 1.4e+03 2.57e+03 1.15e+03 266 100 69.3
      59 157 399 522 450 344 259 343 1.95e+03 1.5e+03 466 465 433 181 73.1 82.7 127 106 87.6 75.6
      54.4 47 51.6 68.6 70.7 42.4 47.7 145 197 88.7 20.1 9.54 8.13 7.42 8.48 8.48 7.07 8.48 11.3
      9.19 5.65 4.24 3.18
      """;

  /** The second radiation constant, in nanometers times kelvins. */
  private static final double C2 = 1.4388e7;

  /** What glows at a temperature, by Planck's law. */
  public static Spectrum blackBody(double kelvins) {
    return Spectrum.of(nm -> Math.pow(nm, -5) / (Math.exp(C2 / (nm * kelvins)) - 1)).normalized();
  }

  public Spectrum spectrum() {
    return switch (this) {
      case D65 -> Spectrum.tabulated(D65_TABLE, 0).normalized();
      case A -> blackBody(2855.5);
      case F2 -> Spectrum.tabulated(F2_TABLE, 0).normalized();
      case F11 -> Spectrum.tabulated(F11_TABLE, 0).normalized();
      case E -> Spectrum.of(nm -> 1);
    };
  }
}
