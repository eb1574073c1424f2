package rasterscape.page.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.canvas.ImageData;
import org.teavm.jso.core.JSString;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.typedarrays.Int8Array;
import rasterscape.image.Image;

/** Hands images to the browser. */
public final class Pixels {
  @JSFunctor
  private interface BlobCallback extends JSObject {
    void take(JSObject blob);
  }

  private Pixels() {}

  /** The same pixels, not a copy. */
  public static ImageData toImageData(Image image) {
    return wrap(Int8Array.fromJavaArray(image.rgba()), image.width());
  }

  /** Shows an image on a 2D canvas, which takes its size. */
  public static void paint(HTMLElement canvas, Image image) {
    put(canvas, toImageData(image));
  }

  /** The hint keeps the canvas in main memory, so that the page never waits for a busy GPU. */
  @JSBody(
      params = {"canvas", "pixels"},
      script =
          "if (canvas.width !== pixels.width) canvas.width = pixels.width;"
              + "if (canvas.height !== pixels.height) canvas.height = pixels.height;"
              + "canvas.getContext('2d', {willReadFrequently: true}).putImageData(pixels, 0, 0);")
  private static native void put(HTMLElement canvas, ImageData pixels);

  /** Offers an image as a download. */
  public static void savePng(Image image, String fileName) {
    toPng(canvasOf(image), png -> save(png, "image/png", fileName));
  }

  /** Offers the text of an SVG file as a download. */
  public static void saveSvg(String document, String fileName) {
    save(JSString.valueOf(document), "image/svg+xml", fileName);
  }

  /**
   * Shows an image that the browser's own menu can save. Phones offer that only for an {@code img},
   * so a canvas stands in only where a content policy forbids one.
   */
  public static void addImage(HTMLElement parent, Image image, String description) {
    HTMLElement canvas = Dom.with(canvasOf(image), "role", "img");
    Dom.with(canvas, "aria-label", description);
    HTMLElement img = Dom.with(Dom.add(parent, "img", ""), "alt", description);
    Dom.on(img, "error", () -> parent.replaceChild(canvas, img));
    img.setAttribute("src", toDataUrl(canvas));
  }

  /** The image as a PNG file in a URL. */
  public static String toDataUrl(Image image) {
    return toDataUrl(canvasOf(image));
  }

  private static HTMLElement canvasOf(Image image) {
    HTMLElement canvas = Dom.create("canvas", "");
    paint(canvas, image);
    return canvas;
  }

  @JSBody(params = "canvas", script = "return canvas.toDataURL();")
  private static native String toDataUrl(HTMLElement canvas);

  @JSBody(
      params = {"bytes", "width"},
      script = "return new ImageData(new Uint8ClampedArray(bytes.buffer), width);")
  private static native ImageData wrap(Int8Array bytes, int width);

  @JSBody(
      params = {"canvas", "callback"},
      script = "canvas.toBlob(callback);")
  private static native void toPng(HTMLElement canvas, BlobCallback callback);

  @JSBody(
      params = {"content", "type", "fileName"},
      script =
          "var link = document.createElement('a');"
              + "link.href = URL.createObjectURL(new Blob([content], {type: type}));"
              + "link.download = fileName;"
              + "link.click();"
              + "setTimeout(function() { URL.revokeObjectURL(link.href); }, 60000);")
  private static native void save(JSObject content, String type, String fileName);
}
