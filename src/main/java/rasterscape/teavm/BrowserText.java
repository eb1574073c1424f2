package rasterscape.teavm;

import org.teavm.jso.JSBody;

/** What the script leaves to the browser's own strings. */
final class BrowserText {
  private BrowserText() {}

  static String plus(String text, String more) {
    return add(text, more);
  }

  static String plus(String text, int number) {
    return add(text, number);
  }

  @JSBody(
      params = {"text", "more"},
      script = "return text + more;")
  private static native String add(String text, String more);

  @JSBody(
      params = {"text", "number"},
      script = "return text + number;")
  private static native String add(String text, int number);
}
