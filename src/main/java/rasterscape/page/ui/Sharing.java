package rasterscape.page.ui;

import java.util.List;
import rasterscape.page.dom.Browser;
import rasterscape.settings.Attachment;
import rasterscape.settings.FileSetting;
import rasterscape.settings.Settings;

/** What it takes for a view to reach another computer, and what cannot. */
public final class Sharing {
  private Sharing() {}

  /** These settings with whole URLs for their files, to be found from any page. */
  public static Settings portable(Settings settings) {
    Settings portable = settings;
    for (FileSetting<?> file : FileSetting.allOf(settings.schema())) {
      String location = file.in(settings).location();
      String whole = location.isEmpty() ? null : Browser.resolve(location);
      portable = whole == null ? portable : file.relocate(portable, whole);
    }
    return portable;
  }

  /** The names of the files that came from the reader's computer. Empty if there are none. */
  static String droppedFiles(Settings settings) {
    String names = "";
    for (FileSetting<?> setting : FileSetting.allOf(settings.schema())) {
      Attachment<?> file = setting.in(settings);
      if (file.content() != null && file.location().isEmpty()) {
        names += (names.isEmpty() ? "" : " and ") + file.fileName();
      }
    }
    return names;
  }

  /** Whether a whole URL, as a browser writes it, leads to the computer that opens it. */
  static boolean isLocal(String url) {
    int start = url.indexOf("//") + 2;
    String authority = url.substring(start, Math.max(start, url.indexOf('/', start)));
    int colon = authority.lastIndexOf(':');
    String host = colon > authority.indexOf(']') ? authority.substring(0, colon) : authority;
    return url.startsWith("file:")
        || ("." + host).endsWith(".localhost")
        || host.startsWith("127.")
        || List.of("[::1]", "0.0.0.0").contains(host);
  }
}
