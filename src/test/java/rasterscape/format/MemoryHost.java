package rasterscape.format;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rasterscape.base.BadInputException;
import rasterscape.base.Task;
import rasterscape.image.Image;

/** A host whose files are in a map. It notes what it is asked for. */
public final class MemoryHost implements FileHost {
  final Map<String, byte[]> files = new LinkedHashMap<>();
  final List<String> asked = new ArrayList<>();

  /** Whether the files were dropped, or else lie on a server that cannot list them. */
  boolean isDrop = true;

  int largestTexture = Integer.MAX_VALUE;

  MemoryHost with(String path, String text) {
    return with(path, text.getBytes(StandardCharsets.UTF_8));
  }

  MemoryHost with(String path, byte[] bytes) {
    files.put(path, bytes);
    return this;
  }

  @Override
  public List<String> offered() {
    return isDrop ? List.copyOf(files.keySet()) : List.of();
  }

  @Override
  public Task<byte[]> fetch(String path) {
    asked.add(path);
    if (!files.containsKey(path)) {
      throw new BadInputException(path + " is missing.");
    }
    return Task.done(files.get(path));
  }

  @Override
  public Task<Image> decodeJpeg(String fileName, byte[] bytes) {
    throw new BadInputException(fileName + " has reached the decoder.");
  }

  @Override
  public boolean allowsTexture(int side) {
    return side <= largestTexture;
  }
}
