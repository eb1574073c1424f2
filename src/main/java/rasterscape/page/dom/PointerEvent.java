package rasterscape.page.dom;

import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.MouseEvent;

/** An event of a mouse, a pen or one finger. Positions are in CSS pixels, with y down. */
public interface PointerEvent extends MouseEvent {
  @JSProperty
  int getPointerId();

  /** False for any finger but the first. */
  @JSProperty("isPrimary")
  boolean isPrimary();

  /** One of {@code mouse}, {@code pen} and {@code touch}. */
  @JSProperty
  String getPointerType();

  default boolean isMouse() {
    return getPointerType().equals("mouse");
  }

  @JSProperty
  double getX();

  @JSProperty
  double getY();
}
