package rasterscape.page.dom;

import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** A JavaScript function of one string. */
@JSFunctor
public interface TextCallback extends JSObject {
  void accept(String text);
}
