package rasterscape.page.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.typedarrays.Int8Array;

/** An image that the browser has decoded. */
public abstract class Bitmap implements JSObject {
  /** A JavaScript function that takes one. */
  @JSFunctor
  public interface Taker extends JSObject {
    void accept(Bitmap bitmap);
  }

  /** Decodes a file. Browsers follow its EXIF orientation. */
  @JSBody(
      params = {"bytes", "done", "failed"},
      script = "createImageBitmap(new Blob([bytes])).then(done, failed);")
  public static native void decode(Int8Array bytes, Taker done, Callback failed);

  @JSProperty
  public abstract int getWidth();

  @JSProperty
  public abstract int getHeight();

  /** Copies some rows to their place among the bytes of an image of the same size. */
  @JSBody(
      params = {"top", "count", "rgba"},
      script =
          "var canvas = document.createElement('canvas');"
              + "canvas.width = this.width;"
              + "canvas.height = count;"
              + "var context = canvas.getContext('2d', {willReadFrequently: true});"
              + "context.drawImage(this, 0, -top);"
              + "rgba.set(context.getImageData(0, 0, this.width, count).data, 4 * this.width"
              + " * top);")
  public abstract void copyRows(int top, int count, Int8Array rgba);

  /** Frees its memory. */
  public abstract void close();
}
