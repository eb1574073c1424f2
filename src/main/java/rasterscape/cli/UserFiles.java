package rasterscape.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;
import rasterscape.base.BadInputException;
import rasterscape.base.Decimals;

/** Reads and writes the files that a user names. Each failure is a {@link BadInputException}. */
final class UserFiles {
  private static final int MEGABYTE = 1_000_000;
  private static final int MOST_BYTES = 1000 * MEGABYTE;

  private UserFiles() {}

  static byte[] read(Path file) {
    return read(file, MOST_BYTES);
  }

  /** A file's content. One that is larger than {@code maxBytes} is refused without being read. */
  static byte[] read(Path file, long maxBytes) {
    if (Files.isDirectory(file)) {
      throw refusal("read", file, "it is a folder");
    }
    int limit = (int) Math.min(maxBytes, MOST_BYTES);
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= limit) {
        // A pipe has no size until it has been read.
        byte[] bytes = in.readNBytes(limit);
        if (in.read() < 0) {
          return bytes;
        }
      }
    } catch (IOException e) {
      throw refusal("read", file, cause(e));
    }
    String size = Decimals.significant((double) limit / MEGABYTE, 4);
    throw refusal("read", file, "it is larger than the limit of " + size + " MB");
  }

  /** Refuses now, before any slow work, a file that {@link #write} could not write. */
  static void checkWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw refusal("write", file, "it is a folder");
    }
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(folder)) {
      throw refusal("write", file, "there is no folder " + folder);
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw refusal("write", file, "permission denied");
    }
  }

  /** Refuses an output that would replace an input, under whatever name. */
  static void checkDistinct(Path output, Path input) {
    try {
      if (Files.exists(output) && Files.isSameFile(output, input)) {
        throw refusal("write", output, "it is also an input");
      }
    } catch (IOException e) {
      throw refusal("read", input, cause(e));
    }
  }

  /** Writes the whole file, or leaves what was there: it is written aside and then renamed. */
  static void write(Path file, byte[] content) {
    checkWritable(file);
    try {
      // Write through a symbolic link, rather than replace it.
      Path target = Files.exists(file) ? file.toRealPath() : file;
      Path partial = target.resolveSibling("." + UUID.randomUUID() + ".part");
      try {
        Files.write(partial, content, StandardOpenOption.CREATE_NEW);
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw refusal("write", file, cause(e));
    }
  }

  /** Makes a folder, and those above it, unless it is there. */
  static void createFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw refusal("create the folder", folder, cause(e));
    }
  }

  static BadInputException refusal(String verb, Path file, String cause) {
    return new BadInputException("Cannot " + verb + " " + file + ": " + cause + ".");
  }

  private static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, "the system gave no reason");
  }
}
