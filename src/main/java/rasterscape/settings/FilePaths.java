package rasterscape.settings;

import java.util.List;

/** Paths with {@code /} between their folders, as files name each other. */
public final class FilePaths {
  private FilePaths() {}

  /** All up to the last slash and with it, or nothing if there is none. */
  public static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  public static String baseName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Whether a path has one of these endings, and is no hidden file such as macOS's "._a.obj". */
  public static boolean hasEnding(String path, List<String> endings) {
    for (String ending : endings) {
      if (Names.normalize(path).endsWith(ending) && !baseName(path).startsWith("._")) {
        return true;
      }
    }
    return false;
  }

  /**
   * The one of some paths that is meant, or else {@code wanted} itself. It has the same base name,
   * but for letter case and the spelling of spaces, and as many of the folders before it as any.
   */
  public static String nearest(String wanted, List<String> paths) {
    String nearest = wanted;
    double best = 0;
    for (String path : paths) {
      // Among equals, the one with the fewest other folders is nearest.
      double likeness = sharedEnd(wanted, path) - path.length() * 1e-6;
      if (path.equals(wanted)) {
        return path;
      } else if (likeness > best) {
        best = likeness;
        nearest = path;
      }
    }
    return nearest;
  }

  /** How many names two paths have in common, counted from their ends. */
  private static int sharedEnd(String first, String second) {
    List<String> a = names(first);
    List<String> b = names(second);
    int shared = 0;
    while (shared < Math.min(a.size(), b.size())
        && a.get(a.size() - 1 - shared).equals(b.get(b.size() - 1 - shared))) {
      shared++;
    }
    return shared;
  }

  private static List<String> names(String path) {
    return Names.split(Names.normalize(path.replace("%20", " ")), '/');
  }
}
