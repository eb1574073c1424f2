package rasterscape.settings;

import java.util.List;
import java.util.function.BiFunction;
import rasterscape.base.Task;

/**
 * A file, written as a URL on the page and as a path on the command line. Parsing only notes where
 * it is: the host fetches the bytes and calls {@link #read}.
 *
 * @param endings the usual file endings, like {@code .png}
 * @param maxBytes the size past which a host refuses without fetching more
 * @param reader from a file's name and bytes to its content
 */
public record FileType<C>(
    List<String> endings, long maxBytes, BiFunction<String, byte[], Task<C>> reader)
    implements ValueType<Attachment<C>> {

  /** Reads a file's bytes. The location is empty for a file that was dropped or picked. */
  public Task<Attachment<C>> read(String location, String fileName, byte[] bytes) {
    return reader
        .apply(fileName, bytes)
        .map(content -> new Attachment<C>(location, fileName, content));
  }

  @Override
  public String name() {
    return "file";
  }

  @Override
  public Attachment<C> parse(String text) {
    return new Attachment<C>(text, "", null);
  }

  @Override
  public String print(Attachment<C> value) {
    return value.location();
  }

  @Override
  public String allowed() {
    return "a " + Names.either(endings) + " file";
  }
}
