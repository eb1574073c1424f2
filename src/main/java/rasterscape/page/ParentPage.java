package rasterscape.page;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import rasterscape.base.BadInputException;
import rasterscape.page.viewer.Outcome;
import rasterscape.page.viewer.Viewer;
import rasterscape.settings.Settings;

/**
 * The page that has index.html in an iframe, and the messages between the two. It may be of any
 * origin, or of none: it chose the frame's address, so a message lets it set nothing new.
 */
final class ParentPage {
  @JSFunctor
  private interface Listener extends JSObject {
    void hear(JSObject request);
  }

  private final Viewer viewer;
  private boolean toldReady;

  /** Starts to answer the parent's requests. */
  ParentPage(Viewer viewer) {
    this.viewer = viewer;
    listen("get", request -> answer(request, () -> get(request)));
    listen("set", request -> answer(request, () -> set(request)));
  }

  /** Tells of the first frame, and of no other. */
  void tellDrawn() {
    if (!toldReady) {
      toldReady = true;
      postReady();
    }
  }

  void tellChange(String link) {
    postChange(link);
  }

  /** Hands the keys back, so that a slide show can go on. */
  @JSBody(script = "parent.focus();")
  static native void focus();

  private void get(JSObject request) {
    String value = viewer.settings().text(ScriptValues.property(request, "name"));
    reply(request, "result", "value", value);
  }

  private void set(JSObject request) {
    Outcome<Settings> drawn =
        new Outcome<>(
            settings -> reply(request, "result", "", ""), reason -> refuse(request, reason));
    viewer
        .changes()
        .applyAll(
            ScriptValues.texts(settingsOf(request)),
            drawn.after(settings -> viewer.frames().whenDrawn(drawn)));
  }

  private static void answer(JSObject request, Runnable work) {
    try {
      work.run();
    } catch (BadInputException refusal) {
      refuse(request, refusal.reason());
    }
  }

  private static void refuse(JSObject request, String reason) {
    reply(request, "error", "message", reason);
  }

  @JSBody(
      params = {"kind", "listener"},
      script =
          """
          addEventListener('message', function(event) {
            if (event.source === parent && event.data && event.data.rasterscape === kind) {
              listener(event.data);
            }
          });
          """)
  private static native void listen(String kind, Listener listener);

  @JSBody(params = "request", script = "return request.settings;")
  private static native JSObject settingsOf(JSObject request);

  /** Sends the request's id back, and a text unless its key is empty. */
  @JSBody(
      params = {"request", "kind", "key", "text"},
      script =
          """
          var message = {rasterscape: kind};
          if (request.id !== undefined) message.id = request.id;
          if (key) message[key] = text;
          parent.postMessage(message, '*');
          """)
  private static native void reply(JSObject request, String kind, String key, String text);

  @JSBody(script = "parent.postMessage({rasterscape: 'ready'}, '*');")
  private static native void postReady();

  @JSBody(params = "link", script = "parent.postMessage({rasterscape: 'change', link: link}, '*');")
  private static native void postChange(String link);
}
