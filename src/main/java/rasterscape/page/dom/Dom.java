package rasterscape.page.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.EventTarget;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.xml.Node;

/** Makes and changes elements. Text always goes in as text, never as markup. */
public final class Dom {
  private Dom() {}

  /** A new element that belongs to no parent yet. The class name may be empty. */
  public static HTMLElement create(String tag, String className) {
    HTMLElement element = HTMLDocument.current().createElement(tag);
    if (!className.isEmpty()) {
      element.setClassName(className);
    }
    return element;
  }

  /** A new last child. */
  public static HTMLElement add(Node parent, String tag, String className) {
    HTMLElement element = create(tag, className);
    parent.appendChild(element);
    return element;
  }

  /** A new last child with text in it. */
  public static HTMLElement add(Node parent, String tag, String className, String text) {
    HTMLElement element = add(parent, tag, className);
    element.setTextContent(text);
    return element;
  }

  public static HTMLInputElement input(Node parent, String type) {
    return (HTMLInputElement) with(add(parent, "input", ""), "type", type);
  }

  public static HTMLElement button(Node parent, String className, String text, Runnable action) {
    HTMLElement button = with(add(parent, "button", className, text), "type", "button");
    on(button, "click", action);
    return button;
  }

  /** Sets an attribute, and gives the element back. */
  public static HTMLElement with(HTMLElement element, String attribute, String value) {
    element.setAttribute(attribute, value);
    return element;
  }

  public static void on(EventTarget target, String type, Runnable action) {
    target.addEventListener(type, event -> action.run());
  }

  /** Leaves an element alone if it has this text already, which spares layout and announcements. */
  public static void setText(HTMLElement element, String text) {
    if (!text.equals(element.getTextContent())) {
      element.setTextContent(text);
    }
  }

  @JSBody(params = "element", script = "element.textContent = '';")
  public static native void clear(HTMLElement element);

  @JSBody(
      params = {"element", "className", "present"},
      script = "element.classList.toggle(className, !!present);")
  public static native void setClass(HTMLElement element, String className, boolean present);

  /** Adds or removes an attribute that has no value. */
  @JSBody(
      params = {"element", "attribute", "present"},
      script = "element.toggleAttribute(attribute, !!present);")
  public static native void setFlag(HTMLElement element, String attribute, boolean present);

  @JSBody(
      params = {"element", "selector"},
      script = "return element.matches(selector);")
  public static native boolean matches(HTMLElement element, String selector);

  /** Focuses an element without scrolling the page to it. */
  @JSBody(params = "element", script = "element.focus({preventScroll: true});")
  public static native void focus(HTMLElement element);

  /** Keeps a drag going outside an element. A locked pointer refuses, and has no need of it. */
  @JSBody(
      params = {"element", "pointerId"},
      script = "try { element.setPointerCapture(pointerId); } catch (e) {}")
  public static native void capturePointer(HTMLElement element, int pointerId);

  /** Where an element appears in the window, after any CSS transform. */
  @JSBody(params = "element", script = "return element.getBoundingClientRect();")
  public static native Box box(HTMLElement element);

  /** A rectangle in CSS pixels. */
  public interface Box extends JSObject {
    @JSProperty
    double getLeft();

    @JSProperty
    double getTop();

    @JSProperty
    double getWidth();

    @JSProperty
    double getHeight();
  }
}
