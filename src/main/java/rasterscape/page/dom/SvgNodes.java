package rasterscape.page.dom;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.xml.Element;
import rasterscape.diagram.SvgElement;

/** Keeps SVG nodes like a tree of elements, and touches only what differs from the last tree. */
public final class SvgNodes {
  private final Element node;
  private final List<SvgNodes> children = new ArrayList<>();
  private SvgElement shown;

  /** Adds an empty element to a parent. */
  public SvgNodes(Element parent, String tag, String className) {
    node = Svg.add(parent, tag, className);
    shown = new SvgElement(tag, List.of(), List.of(), "");
  }

  public Element node() {
    return node;
  }

  /** Makes the nodes like an element with the same tag. */
  public void show(SvgElement wanted) {
    showAttributes(shown.attributes(), wanted.attributes());
    if (!wanted.text().equals(shown.text())) {
      node.setTextContent(wanted.text());
    }
    int kept = 0;
    while (kept < Math.min(children.size(), wanted.children().size())
        && children.get(kept).shown.tag().equals(wanted.children().get(kept).tag())) {
      kept++;
    }
    while (children.size() > kept) {
      node.removeChild(children.remove(children.size() - 1).node);
    }
    for (int i = 0; i < wanted.children().size(); i++) {
      SvgElement child = wanted.children().get(i);
      if (i >= kept) {
        children.add(new SvgNodes(node, child.tag(), ""));
      }
      children.get(i).show(child);
    }
    shown = wanted;
  }

  private void showAttributes(List<String> before, List<String> after) {
    // Names mostly come in the same order. From the first that does not, all are set anew.
    int same = 0;
    while (same < Math.min(before.size(), after.size())
        && before.get(same).equals(after.get(same))) {
      same += 2;
    }
    for (int i = same; i < before.size(); i += 2) {
      node.removeAttribute(before.get(i));
    }
    for (int i = 0; i < after.size(); i += 2) {
      if (i >= same || !before.get(i + 1).equals(after.get(i + 1))) {
        node.setAttribute(after.get(i), after.get(i + 1));
      }
    }
  }
}
