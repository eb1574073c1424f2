package rasterscape.page.dom;

import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** A JavaScript function that takes a yes or a no. */
@JSFunctor
public interface FlagCallback extends JSObject {
  void accept(boolean flag);
}
