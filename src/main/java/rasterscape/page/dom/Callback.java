package rasterscape.page.dom;

import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** A JavaScript function without arguments. */
@JSFunctor
public interface Callback extends JSObject {
  void run();
}
