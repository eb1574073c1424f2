package rasterscape.page.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.base.Scalars;
import rasterscape.diagram.Diagram;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Inset;
import rasterscape.diagram.Label;
import rasterscape.diagram.Layer;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Rect;
import rasterscape.image.Image;

/**
 * Paints a diagram into pixels. It does not go through an SVG image, which a host's content policy
 * may forbid.
 */
public final class DiagramPixels {
  private DiagramPixels() {}

  /** Paints over an image of the diagram's shape, after covering it with paper if so asked. */
  public static void paint(Diagram diagram, boolean onPaper, Image image) {
    HTMLElement canvas = Dom.create("canvas", "");
    Pixels.paint(canvas, image);
    paintUnder(diagram, onPaper, canvas, image.width(), image.height(), new InsetCanvases());
    JSObject context = begin(canvas, diagram.area().width(), diagram.area().height());
    boolean dark = diagram.isDark();
    for (Layer layer : diagram.layers()) {
      Rect area = layer.area();
      clip(context, area.left(), area.top(), area.width(), area.height());
      for (Layer.Shape shape : layer.shapes()) {
        Pen pen = shape.pen();
        style(
            context,
            css(pen.fill(), dark),
            css(pen.line(), dark),
            pen.width(),
            pen.dashed() ? Pen.DASH : 0);
        path(context, shape.path());
      }
    }
    clip(context, 0, 0, diagram.area().width(), diagram.area().height());
    for (Label label : diagram.labels()) {
      style(
          context,
          css(label.ink(), dark),
          css(label.rim() > 0 ? Ink.PAPER : null, dark),
          label.rim(),
          0);
      text(context, label.text(), label.at().x(), label.baseline(), label.anchor(), label.size());
    }
    read(context, Pixels.toImageData(image));
  }

  /**
   * Paints what lies under a diagram's shapes, on a canvas of this size. An inset's edges fall on
   * whole pixels, so one of the right size is copied one to one.
   */
  public static void paintUnder(
      Diagram diagram,
      boolean onPaper,
      HTMLElement canvas,
      int width,
      int height,
      InsetCanvases sources) {
    JSObject context = begin(canvas, width, height);
    if (onPaper) {
      style(context, css(Ink.PAPER, diagram.isDark()), css(null, false), 0, 0);
      path(context, "M0 0H1e6V1e6H0");
    }
    double scale = width / diagram.area().width();
    for (int i = 0; i < diagram.insets().size(); i++) {
      Inset inset = diagram.insets().get(i);
      Rect box = inset.box();
      double left = Scalars.round(scale * box.left());
      double top = Scalars.round(scale * box.top());
      copy(
          context,
          sources.showing(i, inset.image()),
          inset.smooth(),
          left,
          top,
          Scalars.round(scale * box.right()) - left,
          Scalars.round(scale * box.bottom()) - top);
    }
  }

  private static String css(@Nullable Ink ink, boolean dark) {
    return ink == null
        ? "#0000"
        : ink.hex(dark) + Integer.toHexString(0x100 | (int) (255 * ink.opacity())).substring(1);
  }

  @JSBody(
      params = {"canvas", "width", "height"},
      script =
          "var c = canvas.getContext('2d');"
              + "c.scale(canvas.width / width, canvas.height / height);"
              + "c.lineJoin = 'round';"
              + "return c;")
  private static native JSObject begin(HTMLElement canvas, double width, double height);

  @JSBody(
      params = {"c", "x", "y", "width", "height"},
      script = "c.restore(); c.save(); c.beginPath(); c.rect(x, y, width, height); c.clip();")
  private static native void clip(
      JSObject context, double x, double y, double width, double height);

  @JSBody(
      params = {"c", "fill", "line", "width", "dash"},
      script =
          "c.fillStyle = fill; c.strokeStyle = line; c.lineWidth = width; c.setLineDash([dash]);")
  private static native void style(
      JSObject context, String fill, String line, double width, int dash);

  @JSBody(
      params = {"c", "image", "smooth", "x", "y", "width", "height"},
      script = "c.imageSmoothingEnabled = smooth; c.drawImage(image, x, y, width, height);")
  private static native void copy(
      JSObject context,
      HTMLElement image,
      boolean smooth,
      double x,
      double y,
      double width,
      double height);

  @JSBody(
      params = {"c", "commands"},
      script = "var path = new Path2D(commands); c.fill(path, 'evenodd'); c.stroke(path);")
  private static native void path(JSObject context, String commands);

  @JSBody(
      params = {"c", "text", "x", "y", "anchor", "size"},
      script =
          "c.font = size + 'px system-ui, sans-serif';"
              + "x -= anchor * c.measureText(text).width;"
              + "c.strokeText(text, x, y);"
              + "c.fillText(text, x, y);")
  private static native void text(
      JSObject context, String text, double x, double y, double anchor, double size);

  @JSBody(
      params = {"c", "pixels"},
      script = "pixels.data.set(c.getImageData(0, 0, pixels.width, pixels.height).data);")
  private static native void read(JSObject context, JSObject pixels);
}
