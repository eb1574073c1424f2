package rasterscape.page.viewer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.File;
import rasterscape.format.FilePaths;
import rasterscape.settings.FileSetting;

/**
 * A file on its way into a setting.
 *
 * @param location its URL, or empty for one from the reader's own computer
 * @param local the file from the reader's computer, or null
 * @param offered all the files that came from there together
 */
record FileSource(
    FileSetting<?> target, String location, @Nullable File local, List<File> offered) {
  /** The name to show. */
  String name() {
    if (local != null) {
      return local.getName();
    }
    int end = 0;
    while (end < location.length() && "?#,".indexOf(location.charAt(end)) < 0) {
      end++;
    }
    String name = FilePaths.baseName(location.substring(0, end));
    return name.isEmpty() ? location : name;
  }
}
