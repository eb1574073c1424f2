package rasterscape.page.dom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.image.Image;

/** A canvas for each of a diagram's insets. Filling a kept one takes a tenth of making it anew. */
public final class InsetCanvases {
  private final List<HTMLElement> canvases = new ArrayList<>();
  private final Map<Integer, Image> shown = new HashMap<>();

  /** The canvas of an inset, with an image on it. Ask for the insets in order, from 0. */
  HTMLElement showing(int inset, Image image) {
    if (inset == canvases.size()) {
      canvases.add(Dom.create("canvas", ""));
    }
    if (!image.equals(shown.put(inset, image))) {
      Pixels.paint(canvases.get(inset), image);
    }
    return canvases.get(inset);
  }
}
