package rasterscape.teavm;

import org.teavm.jso.JSBody;
import org.teavm.jso.typedarrays.Int8Array;

/** UTF-8 for the script. The browser has it, which spares us TeaVM's charsets and buffers. */
final class BrowserUtf8 {
  private BrowserUtf8() {}

  static byte[] toUtf8(String text) {
    return encode(text).copyToJavaArray();
  }

  static String fromUtf8(byte[] bytes) {
    return decode(Int8Array.copyFromJavaArray(bytes));
  }

  @JSBody(params = "text", script = "return new Int8Array(new TextEncoder().encode(text));")
  private static native Int8Array encode(String text);

  @JSBody(
      params = "bytes",
      script = "return new TextDecoder('utf-8', {ignoreBOM: true}).decode(bytes);")
  private static native String decode(Int8Array bytes);
}
