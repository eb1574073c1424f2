package rasterscape.page.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Node;

/** An element's private tree, which its host page's styles do not reach. */
public interface ShadowRoot extends Node {
  /** The focused element, if it is in this tree. */
  @JSProperty
  @Nullable HTMLElement getActiveElement();

  @JSProperty
  @Nullable HTMLElement getPointerLockElement();

  @JSProperty
  HTMLElement getHost();

  @Nullable HTMLElement getElementById(String id);
}
