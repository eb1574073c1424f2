package rasterscape.page.viewer;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.File;
import org.teavm.jso.typedarrays.ArrayBuffer;
import org.teavm.jso.typedarrays.Int8Array;
import rasterscape.page.dom.LocalFiles;
import rasterscape.settings.FileSetting;
import rasterscape.settings.Settings;

/**
 * A file on its way into a setting.
 *
 * @param location its URL, or empty for one from the reader's own computer
 * @param local the file from the reader's computer, or null
 */
record FileSource(FileSetting<?> target, String location, @Nullable File local) {
  /** The name to show. */
  String name() {
    if (local != null) {
      return local.getName();
    }
    int end = 0;
    while (end < location.length() && "?#,".indexOf(location.charAt(end)) < 0) {
      end++;
    }
    String name = location.substring(location.lastIndexOf('/', end - 1) + 1, end);
    return name.isEmpty() ? location : name;
  }

  /** Gets the bytes and reads them. */
  void read(Job job, Outcome<UnaryOperator<Settings>> outcome) {
    Outcome<ArrayBuffer> fetched =
        outcome.after(
            buffer ->
                job.run(
                    target.read(location, name(), new Int8Array(buffer).toJavaArray()), outcome));
    job.report(0);
    if (local == null) {
      new Download(this, job, fetched).start();
    } else if (LocalFiles.size(local) > (double) target.type().maxBytes()) {
      outcome.fail(target.tooLarge(name()));
    } else {
      LocalFiles.read(
          local,
          fetched::succeed,
          () -> outcome.fail(name() + " could not be opened. Is it a folder, or has it moved?"));
    }
  }
}
