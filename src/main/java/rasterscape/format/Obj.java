package rasterscape.format;

import rasterscape.base.Task;

/** Reads a Wavefront OBJ file, as {@code docs/files.md} describes. */
public final class Obj {
  /** The largest file, and the largest library. */
  public static final int MAX_BYTES = 500_000_000;

  /** The most triangles, of which a face with n corners makes n − 2. */
  public static final int MAX_TRIANGLES = 4_000_000;

  /** The most positions, and likewise uvs and normals: enough for triangles that share none. */
  public static final int MAX_VERTICES = 3 * MAX_TRIANGLES;

  /** The most corners of one face. */
  public static final int MAX_CORNERS = 10_000;

  /** The most materials in use, and in one library. */
  public static final int MAX_MATERIALS = 4096;

  /** The most libraries that one file names. */
  public static final int MAX_LIBRARIES = 100;

  /** A part ends with the face that brings it to so many triangles. Small parts can be culled. */
  static final int PART_TRIANGLES = 32_000;

  private Obj() {}

  /**
   * Starts to read a file. This call and every step may throw a {@link BadInputException}.
   *
   * @param fileName a name, path or URL
   */
  public static Task<ObjFile> read(String fileName, byte[] bytes) {
    InputFile file = open(fileName, bytes, "OBJ");
    if (bytes.length == 0) {
      throw file.refusal("is empty.");
    }
    return ObjCensus.take(file).then(0.2, census -> build(new ObjParser(file, census)));
  }

  /** Refuses a file that is too large, or plainly of another format. */
  static InputFile open(String fileName, byte[] bytes, String format) {
    InputFile file = new InputFile(fileName, bytes);
    file.checkSize(bytes.length, MAX_BYTES);
    WrongFiles.refuseAsWavefront(file, format);
    return file;
  }

  private static Task<ObjFile> build(ObjParser parser) {
    return parser
        .parse()
        .then(0.9, Polygons::measure)
        .then(0.7, SmoothNormals::complete)
        .then(0.75, ObjParts::of)
        .map(parser::result);
  }
}
