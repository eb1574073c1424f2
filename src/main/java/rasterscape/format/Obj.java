package rasterscape.format;

import rasterscape.base.Task;

/** Reads a Wavefront OBJ file. */
public final class Obj {
  /** The largest file, and the largest library. */
  public static final int MAX_BYTES = 500_000_000;

  /** The most triangles. */
  public static final int MAX_TRIANGLES = 4_000_000;

  private Obj() {}

  /** Starts to read a file. This call and every step may throw a {@link BadInputException}. */
  public static Task<ObjFile> read(String fileName, byte[] bytes) {
    throw new InputFile(fileName, bytes).refusal("is a mesh, and meshes are not read yet.");
  }
}
