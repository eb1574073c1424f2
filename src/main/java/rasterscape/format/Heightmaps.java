package rasterscape.format;

import java.util.List;
import rasterscape.base.Task;

/** Reads a heightmap in any of the formats that {@code docs/files.md} describes. */
public final class Heightmaps {
  /** The most samples along either side. */
  public static final int MAX_SIDE = 8193;

  /** The most samples in all. */
  public static final int MAX_SAMPLES = 4097 * 4097;

  /** The largest file: room for {@link #MAX_SAMPLES} numbers written with 18 decimal places. */
  public static final int MAX_BYTES = 500_000_000;

  /** The usual endings, for a file picker. A file's content counts for more than its name. */
  public static final List<String> ENDINGS =
      List.of(".png", ".pgm", ".asc", ".hgt", ".csv", ".tsv", ".txt");

  static final String LIMIT =
      "The limit is 4097 × 4097 in all and " + MAX_SIDE + " a side: crop it or scale it down.";

  private Heightmaps() {}

  /**
   * Starts to read a file. This call and every step may throw a {@link BadInputException}.
   *
   * @param fileName a name, path or URL
   */
  public static Task<Heightmap> read(String fileName, byte[] bytes) {
    checkSize(fileName, bytes.length);
    return samplesOf(new InputFile(fileName, bytes)).then(0.85, HeightGrid::complete);
  }

  /** Hosts check the size before they load a file; this is for those that could not. */
  static void checkSize(String fileName, double size) {
    new InputFile(fileName, new byte[0]).checkSize(size, MAX_BYTES);
  }

  private static Task<HeightGrid> samplesOf(InputFile file) {
    if (Png.isPng(file.bytes())) {
      return PngHeights.read(file);
    }
    // A tile has no signature, and its first heights may look like any other file's.
    if (SrtmTile.isNamed(file) && SrtmTile.isPlausible(file)) {
      return SrtmTile.read(file);
    }
    String opening = Text.opening(file);
    if (Pgm.isPgm(file, opening)) {
      return Pgm.read(file);
    }
    WrongFiles.refuseKnown(file, opening);
    if (WrongFiles.isBinary(opening)) {
      if (SrtmTile.isNamed(file) || SrtmTile.hasStandardSize(file)) {
        return SrtmTile.read(file);
      }
      throw WrongFiles.unknown(file);
    }
    return EsriGrid.isEsriGrid(opening) ? EsriGrid.read(file) : Table.read(file);
  }
}
