package rasterscape.format;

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
      if (Text.lowerCase(path).endsWith(ending) && !baseName(path).startsWith("._")) {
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
    String a = plain(first);
    String b = plain(second);
    int shared = 0;
    for (int i = a.length() - 1, j = b.length() - 1;
        i >= 0 && j >= 0 && a.charAt(i) == b.charAt(j);
        i--, j--) {
      shared += a.charAt(i) == '/' ? 1 : 0;
    }
    return shared;
  }

  private static String plain(String path) {
    return "/" + Text.lowerCase(path).replace("%20", "_").replace(' ', '_');
  }
}
