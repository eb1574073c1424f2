package rasterscape.page.input;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.page.dom.Dom;
import rasterscape.page.dom.ShadowRoot;

/**
 * Whether the reader has turned to this element. Until then the keys, the wheel and touch scrolling
 * belong to the host page. A click, a tap or focus on the picture engages; Escape and Tab leave.
 */
final class Engagement {
  private final ShadowRoot root;
  private final HTMLElement stage;
  private final boolean ownsWindow;
  private final Runnable onEscape;
  private boolean engaged;
  private @Nullable Event escape;

  /** An element that owns its window has no host to be polite to, and starts engaged. */
  Engagement(ShadowRoot root, HTMLElement stage, boolean ownsWindow, Runnable onEscape) {
    this.onEscape = onEscape;
    this.root = root;
    this.stage = stage;
    this.ownsWindow = ownsWindow;
    Dom.setClass(stage, "owner", ownsWindow);
    set(ownsWindow);
    Dom.on(stage, "focus", this::onFocus);
    // A finger that scrolls past makes no mousedown; one that taps does.
    Dom.on(root.getHost(), "mousedown", this::onPointer);
  }

  boolean takesKeys() {
    return engaged && (ownsWindow || root.getActiveElement() != null);
  }

  boolean takesScrolling() {
    return ownsWindow || takesKeys();
  }

  void engage() {
    Dom.focus(stage);
    onPointer();
  }

  void leave() {
    set(false);
    Dom.setClass(stage, "pointed", false);
  }

  /** Leaves, and gives up the focus too. */
  void escape(Event key) {
    escape = key;
    leave();
    HTMLElement focused = root.getActiveElement();
    if (focused != null) {
      focused.blur();
    }
    onEscape.run();
  }

  /** What Escape closes hands the focus to the picture. In a host page, that key still leaves. */
  private void onFocus() {
    if (!ownsWindow && escape != null && escape.getEventPhase() != 0) {
      escape(escape);
    } else {
      set(true);
    }
  }

  /** Whoever came by pointer needs no focus ring around the picture while flying by keys. */
  private void onPointer() {
    set(true);
    Dom.setClass(stage, "pointed", true);
  }

  private void set(boolean value) {
    engaged = value;
    Dom.setClass(stage, "engaged", value);
  }
}
