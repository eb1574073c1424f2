package rasterscape.color;

/** Patches of a ColorChecker chart, as measured for Psychtoolbox. */
public enum Swatch {
  RED("6 6 5 5 5 5 5 5 5 5 5 5 5 5 5 5 6 7 8 12 20 33 49 63 71 75 77 79 80 81 82"),
  ORANGE("6 7 6 6 6 6 6 6 6 6 7 7 9 13 19 25 33 43 51 57 60 62 64 65 66 67 68 69 70 70 71"),
  YELLOW("7 6 6 6 6 7 7 8 11 18 30 42 52 60 65 69 72 75 77 79 80 81 82 83 84 84 85 85 85 86 86"),
  GREEN("6 6 6 6 7 7 8 10 12 14 19 25 33 37 37 34 30 25 21 16 13 10 9 8 8 7 7 7 8 8 9"),
  CYAN("23 27 29 32 35 39 43 48 50 50 48 43 38 31 26 20 15 12 11 10 9 8 8 8 8 8 8 8 8 8 8"),
  BLUE("18 22 25 28 32 35 34 31 25 18 13 9 7 6 5 5 5 5 5 5 5 5 5 5 5 5 5 5 5 6 6"),
  MAGENTA(
      "34 38 39 38 36 32 29 26 23 20 18 16 13 11 10 11 11 11 15 23 33 45 55 64 70 73 75 77 77 78 79"),
  SKIN(
      "21 23 23 23 23 25 27 29 32 32 33 35 35 33 32 33 33 34 40 48 55 59 61 62 63 64 65 67 69 72 74"),
  FOLIAGE("5 5 5 5 5 5 6 6 6 7 8 10 16 19 19 17 14 13 13 12 11 10 10 10 10 10 10 10 12 18 26"),
  GRAY(
      "32 37 38 39 39 40 40 40 39 39 40 40 40 40 40 40 40 40 40 40 40 40 40 39 39 39 39 39 38 38 38");

  /** Percent, from 400 to 700 nm in steps of 10. */
  private final String table;

  Swatch(String table) {
    this.table = table;
  }

  /** The share of each wavelength that it reflects. Beyond the table, its ends are carried on. */
  public Spectrum reflectance() {
    double[] percent = Tables.numbers(table);
    return Spectrum.of(nm -> Tables.between(percent, (nm - 400) / 10) / 100);
  }
}
