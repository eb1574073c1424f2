package rasterscape.format;

import rasterscape.base.Decimals;
import rasterscape.base.Task;

/**
 * Reads an SRTM .hgt tile: one degree square, as signed 16-bit meters with the high byte first. It
 * has no header. Its size gives the number of samples, and its name the southwest corner.
 */
final class SrtmTile {
  private static final int VOID = -32768;
  private static final int DEEPEST_SEA = -11_000;
  private static final int HIGHEST_PEAK = 8900;
  private static final String CORNER = "n00e000";

  private SrtmTile() {}

  static boolean isNamed(InputFile file) {
    return file.lowerCaseName().endsWith(".hgt");
  }

  /** Whether the file is square and starts with a height found on Earth, which no text does. */
  static boolean isPlausible(InputFile file) {
    int first = (short) file.uint16At(0);
    return side(file) > 1 && (first == VOID || (first > DEEPEST_SEA && first < HIGHEST_PEAK));
  }

  /** Tiles come with a sample every three seconds of arc, or every second. */
  static boolean hasStandardSize(InputFile file) {
    return side(file) == 1201 || side(file) == 3601;
  }

  static Task<HeightGrid> read(InputFile file) {
    int side = side(file);
    if (side == 0) {
      throw file.refusal(
          "has "
              + file.size()
              + " bytes, which is no square of 16-bit samples. It may be cut short:"
              + " an SRTM tile has 2884802 or 25934402 bytes.");
    }
    HeightGrid grid = new HeightGrid(file, side, side);
    double latitude = middleLatitude(file.lowerCaseName());
    if (Double.isNaN(latitude)) {
      grid.notes.add("the tile was put on the equator, as it has no name like N44W072");
      latitude = 0;
    }
    grid.setCellDegrees(1.0 / (side - 1), 1.0 / (side - 1), latitude);
    return Steps.overRows(side, side, row -> readRow(file, grid, row), () -> grid);
  }

  private static void readRow(InputFile file, HeightGrid grid, int row) {
    for (int index = row * grid.width; index < (row + 1) * grid.width; index++) {
      int meters = (short) file.uint16At(2 * index);
      grid.set(index, meters == VOID ? Double.NaN : meters);
    }
  }

  /** The number of samples a side, or 0 if the file is not square. */
  private static int side(InputFile file) {
    int side = (int) Math.sqrt(file.size() / 2.0);
    return 2 * side * side == file.size() ? side : 0;
  }

  /** From a corner like "n44w072" anywhere in the name, or NaN. */
  private static double middleLatitude(String name) {
    for (int at = 0; at + CORNER.length() <= name.length(); at++) {
      char hemisphere = name.charAt(at);
      double degrees = Decimals.parse(name, at + 1, at + 3, '.');
      boolean hasLongitude = name.charAt(at + 3) == 'e' || name.charAt(at + 3) == 'w';
      double middle = (hemisphere == 's' ? -degrees : degrees) + 0.5;
      if ((hemisphere == 'n' || hemisphere == 's') && hasLongitude && Math.abs(middle) < 90) {
        return middle;
      }
    }
    return Double.NaN;
  }
}
