package rasterscape.format;

import java.util.Map;
import rasterscape.base.Task;

/** Reads an MTL file, the library of an OBJ file's materials. */
public final class Mtl {
  private Mtl() {}

  /** Starts to read materials by name. This and every step may throw {@link BadInputException}. */
  public static Task<Map<String, MtlMaterial>> read(String fileName, byte[] bytes) {
    throw new InputFile(fileName, bytes).refusal("is a library, and these are not read yet.");
  }
}
