package rasterscape.page.dom;

import java.util.List;
import org.joml.Vector2d;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.xml.Element;
import org.teavm.jso.dom.xml.Node;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;

/** Makes the elements of drawings. The style sheet gives them their looks. */
public final class Svg {
  private Svg() {}

  /** A new last child. */
  public static Element add(Node parent, String tag, String className) {
    Element child = HTMLDocument.current().createElementNS("http://www.w3.org/2000/svg", tag);
    if (!className.isEmpty()) {
      child.setAttribute("class", className);
    }
    parent.appendChild(child);
    return child;
  }

  /** Empties a drawing, and makes it show this rectangle. */
  public static void reset(Element svg, double left, double top, double width, double height) {
    svg.setTextContent("");
    svg.setAttribute("viewBox", point(left, top) + " " + point(width, height));
  }

  public static void path(Node parent, String className, String commands) {
    add(parent, "path", className).setAttribute("d", commands);
  }

  public static void polygon(Node parent, String className, List<Vector2d> corners) {
    path(
        parent,
        className,
        "M" + String.join(" ", Lists.map(corners, at -> point(at.x, at.y))) + "Z");
  }

  public static void circle(Node parent, String className, Vector2d center, double radius) {
    Element circle = add(parent, "circle", className);
    set(circle, "cx", center.x);
    set(circle, "cy", center.y);
    set(circle, "r", radius);
  }

  /** Text that is centered on a point. */
  public static void label(Node parent, String className, String text, Vector2d at, double size) {
    Element label = add(parent, "text", className);
    label.setTextContent(text);
    set(label, "x", at.x);
    set(label, "y", at.y);
    set(label, "font-size", size);
    set(label, "stroke-width", size / 4);
  }

  /** Two coordinates, as paths write them. */
  public static String point(double x, double y) {
    return Decimals.fixed(x, 3) + " " + Decimals.fixed(y, 3);
  }

  private static void set(Element element, String attribute, double value) {
    element.setAttribute(attribute, Decimals.fixed(value, 3));
  }
}
