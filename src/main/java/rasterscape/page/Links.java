package rasterscape.page;

import java.util.Objects;
import org.teavm.jso.browser.Window;
import rasterscape.page.dom.Browser;
import rasterscape.page.ui.Sharing;
import rasterscape.settings.Settings;

/** Writes the link to a state. */
final class Links {
  private Links() {}

  /** A link to the page that is open. */
  static String toThisPage(Settings settings) {
    String address = Window.current().getLocation().getFullURL();
    for (char separator : new char[] {'#', '?'}) {
      int at = address.indexOf(separator);
      address = at < 0 ? address : address.substring(0, at);
    }
    return address + "?" + settings.query();
  }

  /** A link to the index.html beside the script. Files get whole URLs, to be found from there. */
  static String toSite(String scriptUrl, Settings settings) {
    return beside(scriptUrl, "index.html") + "?" + Sharing.portable(settings).query();
  }

  static String beside(String scriptUrl, String name) {
    int query = scriptUrl.indexOf('?');
    int folderEnd = scriptUrl.lastIndexOf('/', query < 0 ? scriptUrl.length() : query) + 1;
    return Objects.requireNonNullElse(
        Browser.resolve(scriptUrl.substring(0, folderEnd) + name), name);
  }
}
