package rasterscape.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import rasterscape.base.BadInputException;
import rasterscape.lab.course.Course;
import rasterscape.settings.Attachment;
import rasterscape.settings.FileSetting;
import rasterscape.settings.Settings;

/** Settings as the command line takes them, where a file setting is a path. */
final class SettingsArgument {
  private SettingsArgument() {}

  /** The settings of a query or link, with their files read and the lab fitted to those. */
  static Settings read(String linkOrQuery) {
    Course.Reading reading = Course.read(linkOrQuery);
    if (!reading.problems().isEmpty()) {
      throw new BadInputException(String.join(" ", reading.problems()));
    }
    Settings settings = reading.settings();
    for (FileSetting<?> file : namedFiles(settings)) {
      settings = load(file, settings);
    }
    return Course.labOf(settings).fit(settings);
  }

  /** The files that these settings name. */
  static List<Path> files(Settings settings) {
    return namedFiles(settings).stream().map(file -> path(file, settings)).toList();
  }

  private static List<FileSetting<?>> namedFiles(Settings settings) {
    return FileSetting.allOf(settings.schema()).stream()
        .filter(file -> !file.in(settings).location().isEmpty())
        .toList();
  }

  private static <C> Settings load(FileSetting<C> file, Settings settings) {
    Path path = path(file, settings);
    byte[] bytes = UserFiles.read(path, file.type().maxBytes());
    String location = file.in(settings).location();
    Attachment<C> read = file.type().read(location, path.toString(), bytes).finish();
    return settings.with(file.setting(), read);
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
