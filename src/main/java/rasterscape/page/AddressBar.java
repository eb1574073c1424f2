package rasterscape.page;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLDocument;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.Timer;
import rasterscape.settings.Query;
import rasterscape.settings.Settings;

/** Keeps the settings in the URL, and the preset in the title. Only index.html has one. */
final class AddressBar {
  /** Safari refuses a page that changes its address more than 100 times in 30 seconds. */
  private static final double PACE_MILLIS = 350;

  private static final double RETRY_MILLIS = 3000;

  /** A sandboxed frame refuses for good, so retrying has to end. */
  private static final int RETRIES = 10;

  private final Timer pace = new Timer(PACE_MILLIS, this::write);
  private final Timer retry = new Timer(RETRY_MILLIS, this::write);
  private @Nullable Settings settings;
  private int refusals;

  /** The settings in the page's URL. */
  static Map<String, String> read() {
    return Query.parse(Window.current().getLocation().getSearch());
  }

  static void showTitle(Settings settings) {
    String title = settings.preset().title() + " · Rasterscape";
    if (!title.equals(HTMLDocument.current().getTitle())) {
      HTMLDocument.current().setTitle(title);
    }
  }

  /** Writes these settings soon, or any that have followed them by then. */
  void show(Settings latest) {
    settings = latest;
    pace.start();
  }

  private void write() {
    if (settings == null || Browser.replaceQuery(settings.query())) {
      refusals = 0;
    } else if (refusals++ < RETRIES) {
      retry.start();
    }
  }
}
