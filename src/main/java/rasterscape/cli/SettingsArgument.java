package rasterscape.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import rasterscape.base.BadInputException;
import rasterscape.format.FileHost;
import rasterscape.lab.course.Course;
import rasterscape.settings.FileSetting;
import rasterscape.settings.Settings;

/** Settings as the command line takes them, where a file setting is a path. */
final class SettingsArgument {
  private SettingsArgument() {}

  /**
   * The settings of a query or link, with their files read and the lab fitted to those.
   *
   * @param onRead is told of each file that is read
   */
  static Settings read(String linkOrQuery, Consumer<Path> onRead) {
    Course.Reading reading = Course.read(linkOrQuery);
    if (!reading.problems().isEmpty()) {
      throw new BadInputException(String.join(" ", reading.problems()));
    }
    Settings settings = reading.settings();
    for (FileSetting<?> file : namedFiles(settings)) {
      settings = load(file, settings, onRead);
    }
    return Course.labOf(settings).fit(settings);
  }

  private static List<FileSetting<?>> namedFiles(Settings settings) {
    return FileSetting.allOf(settings.schema()).stream()
        .filter(file -> !file.in(settings).location().isEmpty())
        .toList();
  }

  private static Settings load(FileSetting<?> file, Settings settings, Consumer<Path> onRead) {
    Path path = path(file, settings);
    long maxBytes = file.type().maxBytes();
    byte[] bytes = UserFiles.read(path, maxBytes);
    onRead.accept(path);
    FileHost host = new DiskHost(path, maxBytes, onRead);
    String name = String.valueOf(path.getFileName());
    return file.read(file.in(settings).location(), name, bytes, host).finish().apply(settings);
  }

  private static Path path(FileSetting<?> file, Settings settings) {
    String location = file.in(settings).location();
    if (location.contains("://")) {
      throw new BadInputException(
          "%s is a URL, but the command line reads only files. Save %s, and add \"&%s=PATH\"."
              .formatted(file.name(), location, file.name()));
    }
    try {
      return Path.of(location);
    } catch (InvalidPathException e) {
      throw new BadInputException(file.name() + " is not a path: " + e.getMessage() + ".");
    }
  }
}
