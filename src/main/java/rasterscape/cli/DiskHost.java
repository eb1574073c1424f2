package rasterscape.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import rasterscape.base.BadInputException;
import rasterscape.base.Task;
import rasterscape.format.FileHost;
import rasterscape.format.FilePaths;
import rasterscape.image.Image;

/** Serves a file's reader from the folder that the file is in. */
final class DiskHost implements FileHost {
  /** How far the search goes for a companion that is not where its name says. */
  private static final int SEARCH_DEPTH = 3;

  private static final int MOST_SEARCHED = 10_000;

  private final Path folder;
  private final long maxBytes;
  private final Consumer<Path> onRead;

  /** Makes a host that tells {@code onRead} of each companion that it reads. */
  DiskHost(Path file, long maxBytes, Consumer<Path> onRead) {
    this.folder = file.resolveSibling("");
    this.maxBytes = maxBytes;
    this.onRead = onRead;
  }

  /** What else lies in the folder was not the user's choice. */
  @Override
  public List<String> offered() {
    return List.of();
  }

  @Override
  public Task<byte[]> fetch(String path) {
    try {
      Path file = folder.resolve(path);
      if (!Files.isRegularFile(file)) {
        file = folder.resolve(FilePaths.nearest(path, filesAround()));
      }
      if (!Files.isRegularFile(file)) {
        throw UserFiles.refusal("read", file, "there is no such file");
      }
      onRead.accept(file);
      return Task.done(UserFiles.read(file, maxBytes));
    } catch (InvalidPathException e) {
      throw new BadInputException(BadInputException.quote(path) + " is not a path.");
    }
  }

  @Override
  public Task<Image> decodeJpeg(String fileName, byte[] bytes) {
    return Task.done(JpegFiles.decode(fileName, bytes));
  }

  @Override
  public boolean allowsTexture(int side) {
    return true;
  }

  /** The files in the folder and below it, level by level. */
  private List<String> filesAround() {
    List<String> files = new ArrayList<>();
    List<String> folders = List.of("");
    for (int depth = 0; depth < SEARCH_DEPTH; depth++) {
      List<String> below = new ArrayList<>();
      for (int i = 0; i < folders.size() && files.size() < MOST_SEARCHED; i++) {
        File[] entries = folder.resolve(folders.get(i)).toAbsolutePath().toFile().listFiles();
        for (File entry : entries == null ? new File[0] : entries) {
          boolean isFolder = entry.isDirectory();
          (isFolder ? below : files).add(folders.get(i) + entry.getName() + (isFolder ? "/" : ""));
        }
      }
      folders = below;
    }
    Collections.sort(files);
    return files;
  }
}
