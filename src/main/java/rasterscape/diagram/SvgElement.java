package rasterscape.diagram;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;

/**
 * A diagram as a tree of SVG elements. The page makes a document's nodes of it, and the command
 * line a file, so the two show the same.
 *
 * @param attributes names and values in turn
 */
public record SvgElement(
    String tag, List<String> attributes, List<SvgElement> children, String text) {

  /** The elements of a diagram, over some that come first, like its paper. */
  public static SvgElement of(Diagram diagram, List<SvgElement> background) {
    boolean dark = diagram.isDark();
    List<SvgElement> children = new ArrayList<>(background);
    for (Layer layer : diagram.layers()) {
      children.add(view(layer.area(), Lists.map(layer.shapes(), shape -> path(shape, dark))));
    }
    children.add(
        new SvgElement(
            "g",
            List.of(
                "font-family", "system-ui, sans-serif",
                "paint-order", "stroke",
                "stroke", Ink.PAPER.hex(dark)),
            Lists.map(diagram.labels(), label -> text(label, dark)),
            ""));
    List<String> attributes =
        List.of(
            "viewBox", viewBox(diagram.area()),
            "fill-rule", "evenodd",
            "stroke-linejoin", "round");
    return new SvgElement("svg", attributes, children, "");
  }

  /** An element that covers a whole diagram, with one more attribute. */
  public static SvgElement covering(Diagram diagram, String tag, String name, String value) {
    return placed(diagram.area(), tag, List.of(name, value));
  }

  /** An inset, with its pixels in a data URL. */
  public static SvgElement image(Inset inset, String url) {
    String style = "image-rendering:" + (inset.smooth() ? "auto" : "pixelated");
    return placed(
        inset.box(), "image", List.of("preserveAspectRatio", "none", "style", style, "href", url));
  }

  /** The background of a diagram that has no scene under it. */
  public static SvgElement paper(Diagram diagram) {
    return covering(diagram, "rect", "fill", Ink.PAPER.hex(diagram.isDark()));
  }

  /** The text of an SVG file with this as its root, so many pixels in size. */
  public String document(String title, int width, int height) {
    List<String> all = new ArrayList<>(attributes);
    all.addAll(
        List.of("xmlns", "http://www.w3.org/2000/svg", "width", "" + width, "height", "" + height));
    List<SvgElement> titled = new ArrayList<>(children);
    titled.add(0, new SvgElement("title", List.of(), List.of(), title));
    StringBuilder file = new StringBuilder();
    new SvgElement(tag, all, titled, "").write(file);
    return file.toString();
  }

  private void write(StringBuilder file) {
    file.append('<').append(tag);
    for (int i = 0; i < attributes.size(); i += 2) {
      file.append(" " + attributes.get(i) + "=\"" + escaped(attributes.get(i + 1)) + "\"");
    }
    file.append(children.isEmpty() ? ">" : ">\n").append(escaped(text));
    children.forEach(child -> child.write(file));
    file.append("</" + tag + ">\n");
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  /** An inner {@code svg} cuts its children off at its edge, and needs no id to do so. */
  private static SvgElement view(Rect area, List<SvgElement> children) {
    List<String> attributes = place(area);
    attributes.addAll(List.of("viewBox", viewBox(area)));
    return new SvgElement("svg", attributes, children, "");
  }

  private static SvgElement placed(Rect area, String tag, List<String> more) {
    List<String> attributes = place(area);
    attributes.addAll(more);
    return new SvgElement(tag, attributes, List.of(), "");
  }

  private static List<String> place(Rect area) {
    return new ArrayList<>(
        List.of(
            "x", PathText.number(area.left()),
            "y", PathText.number(area.top()),
            "width", PathText.number(area.width()),
            "height", PathText.number(area.height())));
  }

  private static String viewBox(Rect area) {
    List<Double> numbers = List.of(area.left(), area.top(), area.width(), area.height());
    return String.join(" ", Lists.map(numbers, PathText::number));
  }

  private static SvgElement path(Layer.Shape shape, boolean dark) {
    Pen pen = shape.pen();
    List<String> attributes = new ArrayList<>(List.of("d", shape.path()));
    paint(attributes, "fill", pen.fill(), dark);
    if (pen.line() != null) {
      paint(attributes, "stroke", pen.line(), dark);
      attributes.addAll(List.of("stroke-width", PathText.number(pen.width())));
    }
    if (pen.dashed()) {
      attributes.addAll(List.of("stroke-dasharray", "" + Pen.DASH));
    }
    return new SvgElement("path", attributes, List.of(), "");
  }

  private static SvgElement text(Label label, boolean dark) {
    List<String> attributes =
        new ArrayList<>(
            List.of(
                "x", PathText.number(label.at().x()),
                "y", PathText.number(label.baseline()),
                "font-size", PathText.number(label.size()),
                "stroke-width", PathText.number(label.rim()),
                "text-anchor",
                    label.anchor() == 0 ? "start" : label.anchor() == 1 ? "end" : "middle"));
    paint(attributes, "fill", label.ink(), dark);
    return new SvgElement("text", attributes, List.of(), label.text());
  }

  private static void paint(List<String> attributes, String part, @Nullable Ink ink, boolean dark) {
    attributes.addAll(List.of(part, ink == null ? "none" : ink.hex(dark)));
    if (ink != null && ink.opacity() < 1) {
      attributes.addAll(List.of(part + "-opacity", Decimals.fixed(ink.opacity(), 2)));
    }
  }
}
