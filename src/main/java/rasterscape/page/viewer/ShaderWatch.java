package rasterscape.page.viewer;

import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.browser.Window;
import rasterscape.glsl.ShaderSession;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.Timer;
import rasterscape.scene.ShaderPair;
import rasterscape.settings.Names;

/**
 * Watches whether the GPU comes back from the editor's shaders. Only those that it did come back
 * from go on running after a lost context, or after a reload of the tab.
 */
final class ShaderWatch {
  private static final double LOOK_MILLIS = 50;

  /** Systems reset a GPU after two seconds or more, and that may look like a finished frame. */
  private static final double PATIENCE_MILLIS = 1500;

  private final Timer look = new Timer(LOOK_MILLIS, this::isSettled);
  private final ShaderSession session = new ShaderSession(this::onRun);
  private double ranAt;
  private boolean settled = true;

  ShaderSession session() {
    return session;
  }

  /**
   * For the element whose settings are in the address. The note is written as the page goes and is
   * torn up when it comes, so a tab that hangs or is killed leaves none.
   */
  void lastThroughReload() {
    List<String> texts = Names.split(takeNote(), '\0');
    if (texts.size() == 2) {
      session.allow(new ShaderPair(texts.get(0), texts.get(1), false));
    }
    Dom.on(Window.current(), "pageshow", ShaderWatch::takeNote);
    Dom.on(
        Window.current(),
        "pagehide",
        () -> {
          ShaderPair pair = session.allowed();
          if (pair != null && isSettled()) {
            leaveNote(pair.vertex() + "\0" + pair.fragment());
          }
        });
  }

  private void onRun() {
    settled = false;
    ranAt = Performance.now();
    look.start();
  }

  private boolean isSettled() {
    if (!settled && Performance.now() < ranAt + PATIENCE_MILLIS) {
      settled = session.settle();
      look.start();
    }
    return settled;
  }

  /** A browser may refuse storage. The shaders then wait for Run. */
  @JSBody(
      script =
          "try { var note = sessionStorage.rasterscape; delete sessionStorage.rasterscape;"
              + "return performance.getEntriesByType('navigation')[0].type === 'reload' &&"
              + " note || '';"
              + "} catch (e) { return ''; }")
  private static native String takeNote();

  @JSBody(params = "note", script = "try { sessionStorage.rasterscape = note; } catch (e) {}")
  private static native void leaveNote(String note);
}
