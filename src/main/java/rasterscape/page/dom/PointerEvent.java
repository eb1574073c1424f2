package rasterscape.page.dom;

import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.MouseEvent;

/** An event of a mouse, a pen or one finger. Positions are in CSS pixels, with y down. */
public interface PointerEvent extends MouseEvent {
  @JSProperty
  int getPointerId();

  /** One of {@code mouse}, {@code pen} and {@code touch}. */
  @JSProperty
  String getPointerType();

  @JSProperty
  double getX();

  @JSProperty
  double getY();
}
