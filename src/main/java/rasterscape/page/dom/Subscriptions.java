package rasterscape.page.dom;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.EventTarget;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Listeners on things that outlive an element. Left in place, they would keep it from being freed.
 */
public final class Subscriptions {
  private final List<Runnable> endings = new ArrayList<>();

  /** Listens in the capturing phase, and so ahead of the host page. */
  public <E extends Event> void listen(EventTarget target, String type, EventListener<E> listener) {
    Callback ending = add(target, type, listener);
    endings.add(ending::run);
  }

  public void onResize(HTMLElement element, Callback callback) {
    Callback ending = observeSize(element, callback);
    endings.add(ending::run);
  }

  /** Hears whether any of an element is in the window, even from inside an iframe. */
  public void onSightChange(HTMLElement element, FlagCallback callback) {
    Callback ending = observeSight(element, callback);
    endings.add(ending::run);
  }

  /** Hears of zooming, and of a move to a screen with other pixels. */
  public void onPixelRatioChange(Runnable action) {
    Subscriptions watch = new Subscriptions();
    endings.add(watch::endAll);
    watch.awaitNextPixelRatio(action);
  }

  /** Hears of a change between the system's light and dark themes. */
  public void onThemeChange(Runnable action) {
    listen(darkTheme(), "change", event -> action.run());
  }

  public void endAll() {
    endings.forEach(Runnable::run);
    endings.clear();
  }

  /** A media query only tells when the ratio leaves one value, so each value needs its own. */
  private void awaitNextPixelRatio(Runnable action) {
    listen(
        presentPixelRatio(),
        "change",
        event -> {
          endAll();
          awaitNextPixelRatio(action);
          action.run();
        });
  }

  @JSBody(
      params = {"target", "type", "listener"},
      script =
          "target.addEventListener(type, listener, true);"
              + "return function() { target.removeEventListener(type, listener, true); };")
  private static native Callback add(EventTarget target, String type, EventListener<?> listener);

  @JSBody(
      params = {"element", "callback"},
      script =
          "var observer = new ResizeObserver(callback);"
              + "observer.observe(element);"
              + "return function() { observer.disconnect(); };")
  private static native Callback observeSize(HTMLElement element, Callback callback);

  @JSBody(
      params = {"element", "callback"},
      script =
          """
          var observer = new IntersectionObserver(function(entries) {
            callback(entries[entries.length - 1].isIntersecting);
          });
          observer.observe(element);
          return function() { observer.takeRecords(); observer.disconnect(); };
          """)
  private static native Callback observeSight(HTMLElement element, FlagCallback callback);

  @JSBody(script = "return matchMedia('(resolution: ' + devicePixelRatio + 'dppx)');")
  private static native EventTarget presentPixelRatio();

  @JSBody(script = "return matchMedia('(prefers-color-scheme: dark)');")
  private static native EventTarget darkTheme();
}
