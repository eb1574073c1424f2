package rasterscape.format;

import java.util.List;
import java.util.function.BiFunction;
import rasterscape.base.Task;

/** Finds and reads the files that a model names. What cannot be had becomes a notice. */
final class Companions {
  private final FileHost host;
  private final List<String> notices;

  Companions(FileHost host, List<String> notices) {
    this.host = host;
    this.notices = notices;
  }

  /**
   * The path from the model's folder of what one file names.
   *
   * @param namer the path of that file
   */
  String find(String namer, String written) {

    String folder = FilePaths.folder(namer);
    String wanted = ("/" + folder + written).replace("/./", "/").substring(1);
    boolean isAbsolute = written.startsWith("/") || wanted.startsWith("/") || written.contains(":");
    String path = FilePaths.nearest(wanted, host.offered());
    // A file may not send us to another site or anywhere on the disk: only its name counts then.
    return isAbsolute && !host.offered().contains(path)
        ? folder + FilePaths.baseName(written)
        : path;
  }

  /** Reads files one after the other. One that is not at its path may be beside the model. */
  Task<?> readAll(List<String> paths, BiFunction<String, byte[], Task<?>> reader) {
    return Task.each(
        paths,
        path ->
            Task.done(path)
                .then(0, this::fetch)
                .then(0.2, bytes -> reader.apply(path, bytes).map(read -> true))
                .orElse(refusal -> Task.done(notices.add(refusal.reason()))));
  }

  private Task<byte[]> fetch(String path) {
    String name = FilePaths.baseName(path);
    return name.equals(path) || host.offered().contains(path)
        ? host.fetch(path)
        : Task.done(path).then(0, host::fetch).orElse(refusal -> host.fetch(name));
  }
}
