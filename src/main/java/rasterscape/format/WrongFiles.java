package rasterscape.format;

import org.jspecify.annotations.Nullable;
import rasterscape.base.BadInputException;

/**
 * Recognizes what people offer as a heightmap or a model by mistake, and says what to do about it.
 */
final class WrongFiles {
  private static final String FORMATS = "PNG, PGM, ESRI .asc, SRTM .hgt or CSV";
  private static final String CONVERT = " Convert it with: gdal_translate -of AAIGrid IN OUT.asc";
  private static final String UNPACK = " Unpack it and open the file inside.";
  private static final String TO_PNG = " Save it as a gray PNG.";
  private static final String TO_CSV = " Save the sheet as CSV.";

  private WrongFiles() {}

  /** Throws if the file is of a kind that is known not to be read. */
  static void refuseKnown(InputFile file, String opening) {
    String kind = imageKind(file);
    kind = kind == null ? containerKind(file) : kind;
    kind = kind == null ? textKind(file, opening.trim()) : kind;
    if (kind != null) {
      throw file.refusal("is " + kind);
    }
  }

  /** Throws if a file that should be OBJ or MTL is no text, or stands in for the real one. */
  static void refuseAsWavefront(InputFile file, String format) {
    String opening = Text.opening(file);
    String kind = containerKind(file);
    kind = kind != null && kind.endsWith(UNPACK) ? kind : standInKind(opening.trim());
    if (kind != null) {
      throw file.refusal("is " + kind);
    }
    if (isBinary(opening)) {
      throw notWavefront(file, format);
    }
  }

  static BadInputException notWavefront(InputFile file, String format) {
    return file.refusal("is not an " + format + " file. Export the model as Wavefront OBJ.");
  }

  /** Whether the opening of a file has control characters that no text has. */
  static boolean isBinary(String opening) {
    for (int i = 0; i < opening.length(); i++) {
      if (opening.charAt(i) < '\t' || (opening.charAt(i) > '\r' && opening.charAt(i) < ' ')) {
        return true;
      }
    }
    return false;
  }

  static BadInputException unknown(InputFile file) {
    return file.refusal("is not a heightmap in a known format. Use " + FORMATS + ".");
  }

  private static @Nullable String imageKind(InputFile file) {
    if (file.has(0, "\377\330\377")) {
      return "a JPEG image, whose compression would show as ripples." + TO_PNG;
    }
    if (file.has(0, "II*\0") || file.has(0, "MM\0*") || file.has(0, "II+\0")) {
      return "a TIFF or GeoTIFF file." + CONVERT;
    }
    if (file.has(0, "GIF8") || file.has(8, "WEBP") || (file.has(0, "BM") && file.has(6, "\0\0"))) {
      return "a GIF, WebP or BMP image." + TO_PNG;
    }
    if (file.has(1, "PNG\r") || file.has(1, "PNG\n") || file.has(3, "PNG\r")) {
      return "a PNG image that was cut short or copied as text. Get it again.";
    }
    return null;
  }

  private static @Nullable String containerKind(InputFile file) {
    if (file.has(0, "\211HDF") || file.has(0, "CDF\1") || file.has(0, "CDF\2")) {
      return "a NetCDF or HDF file." + CONVERT;
    }
    if (file.has(0, "PK\3\4")) {
      String name = file.lowerCaseName();
      return name.endsWith(".xlsx") || name.endsWith(".ods") || file.has(30, "[Content_Types]")
          ? "a spreadsheet or other office document." + TO_CSV
          : "a zip archive." + UNPACK;
    }
    if (file.has(0, "\320\317\21\340")) {
      return "a spreadsheet or other office document." + TO_CSV;
    }
    if (file.has(0, "\37\213")) {
      return "compressed with gzip." + UNPACK;
    }
    return null;
  }

  private static @Nullable String textKind(InputFile file, String opening) {
    if (file.lowerCaseName().endsWith(".obj") || opening.startsWith("#?r")) {
      return "a mesh or an HDR image, not a heightmap. Use " + FORMATS + ".";
    }
    if (opening.startsWith("{") || opening.startsWith("[[") || opening.startsWith("%pdf")) {
      return "a JSON or PDF file. Use " + FORMATS + ".";
    }
    for (int kind : new int[] {1, 3, 4, 6}) {
      if (opening.startsWith("p" + kind + "\n")) {
        return "a PBM or PPM image. Save it as PGM or PNG.";
      }
    }
    return standInKind(opening);
  }

  /** What a download may bring in place of the file. */
  private static @Nullable String standInKind(String opening) {
    if (opening.startsWith("<") && (opening.contains("html") || opening.contains("<?xml"))) {
      return "a web page or XML, perhaps an error page. Link to the raw file, or download it.";
    }
    if (opening.startsWith("version https://git-lfs")) {
      return "a Git LFS pointer, not the file itself. Fetch that with: git lfs pull";
    }
    return null;
  }
}
