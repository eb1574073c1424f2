package rasterscape.cli;

import java.nio.file.Path;
import rasterscape.settings.Query;
import rasterscape.settings.Settings;

/** Lets tests elsewhere have files read as the command line reads them. */
public final class Loaded {
  private Loaded() {}

  /** The settings of a query, with one more that names a file. */
  public static Settings settings(String query, String name, Path file) {
    return SettingsArgument.read(
        query + "&" + name + "=" + Query.encode(file.toString()), read -> {});
  }
}
