package rasterscape.settings;

import java.util.List;
import rasterscape.base.Task;
import rasterscape.format.FileHost;

/**
 * A file, written as a URL on the page and as a path on the command line. Parsing only notes where
 * it is: the host fetches the bytes and has them read.
 *
 * @param endings the usual file endings, like {@code .png}
 * @param companionEndings those of the files that it may name, such as a model's textures
 * @param maxBytes the size past which a host refuses it, or a companion, without fetching more
 */
public record FileType<C>(
    List<String> endings, List<String> companionEndings, long maxBytes, Reader<C> reader)
    implements ValueType<Attachment<C>> {
  /** From a file's name and bytes to its content. */
  @FunctionalInterface
  public interface Reader<C> {
    Task<C> read(String fileName, byte[] bytes, FileHost host);
  }

  public boolean hasCompanions() {
    return !companionEndings.isEmpty();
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
