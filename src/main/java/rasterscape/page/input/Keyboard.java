package rasterscape.page.input;

import java.util.List;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.ShadowRoot;
import rasterscape.page.dom.Subscriptions;
import rasterscape.page.viewer.FrameLoop;

/** Decides which key presses are meant for flying, and makes sure that none sticks. */
final class Keyboard {
  private static final double SPEED_STEP = 1.5;
  private static final String TAKES_LETTERS =
      "select, textarea, dialog, dialog *, input[type=text], input[type=number]";
  private static final String TAKES_ARROWS =
      "input[type=range], input[type=radio], .inspector, .inspector *";

  private final ShadowRoot root;
  private final Engagement engagement;
  private final Pilot pilot;
  private final FrameLoop frames;
  private final HeldKeys held;

  Keyboard(ShadowRoot root, Engagement engagement, Pilot pilot, FrameLoop frames) {
    this.root = root;
    this.engagement = engagement;
    this.pilot = pilot;
    this.frames = frames;
    this.held = new HeldKeys(pilot::hold);
  }

  void listen(Subscriptions subscriptions) {
    Window window = Window.current();
    subscriptions.listen(window, "keydown", this::onKeyDown);
    subscriptions.listen(window, "keyup", this::onKeyUp);
    // After any of these, a key may be released without our hearing of it.
    subscriptions.listen(window, "blur", this::onBlur);
    subscriptions.listen(window, "contextmenu", this::onMenu);
    subscriptions.listen(window, "visibilitychange", event -> held.releaseAll());
  }

  void releaseAll() {
    held.releaseAll();
  }

  /** Flies on to the present moment, before a frame. */
  void step() {
    if (held.isAnyDown() && !isListening()) {
      held.releaseAll();
    }
    if (held.isAnyDown()) {
      held.advanceTo(Performance.now());
      frames.request();
    }
  }

  private void onKeyDown(KeyboardEvent event) {
    String code = String.valueOf(event.getCode());
    if (event.isCtrlKey() || event.isMetaKey() || event.isAltKey()) {
      // A browser shortcut. macOS also sends no releases while Command is down.
      held.releaseAll();
    } else if (code.equals("Tab") || code.equals("Escape")) {
      leave(event);
    } else if (isListening() && !(code.startsWith("Arrow") && isFocusOn(TAKES_ARROWS))) {
      press(code, event);
    }
  }

  private void press(String code, KeyboardEvent event) {
    if (KeyPair.SPEED.has(code)) {
      take(event);
      pilot.multiplySpeed(Math.pow(SPEED_STEP, KeyPair.SPEED.direction(List.of(code))));
    }
    for (KeyPair pair : pilot.keys()) {
      if (pair.has(code)) {
        take(event);
        held.press(code, Browser.timeOf(event));
        frames.request();
      }
    }
  }

  private void onKeyUp(KeyboardEvent event) {
    held.release(String.valueOf(event.getCode()), Browser.timeOf(event));
  }

  /** Heard for every element too, but focus that moves within the window loses no releases. */
  private void onBlur(Event event) {
    if (event.getTarget() == Window.current()) {
      held.releaseAll();
    }
  }

  /** The picture opens no menu, since its right button is for dragging. */
  private void onMenu(Event event) {
    if (!isFocusOn(".stage")) {
      held.releaseAll();
    }
  }

  private void leave(KeyboardEvent key) {
    held.releaseAll();
    if (isFocusOn("dialog, dialog *")) {
      return;
    }
    if ("Escape".equals(key.getCode())) {
      engagement.escape(key);
    } else {
      engagement.leave();
    }
  }

  private boolean isListening() {
    return engagement.takesKeys() && pilot.canFly() && !isFocusOn(TAKES_LETTERS);
  }

  private boolean isFocusOn(String selector) {
    HTMLElement focused = root.getActiveElement();
    return focused != null && Dom.matches(focused, selector);
  }

  /** Keeps the page from scrolling, and a slide show around us from turning its page. */
  private static void take(Event event) {
    event.preventDefault();
    event.stopPropagation();
  }
}
