package rasterscape.settings;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** The syntax of settings: a URL query, read with forgiveness for what happens to pasted links. */
public final class Query {
  private static final String HEX = "0123456789ABCDEF";
  private static final String SAFE_PUNCTUATION = "-._~,/:;";

  /** How the parameters begin that mail programs, social sites and caches append to links. */
  private static final String TRACKERS =
      "utm- fbclid gclid gbraid wbraid gad- dclid msclkid yclid twclid ttclid igsh mc- mkt-tok"
          + " -ga -gl -hs --hs hsctatracking pk- mtm- li-fat-id srsltid ref-src vero- oly-";

  private Query() {}

  /** The names and values in a query or a whole link, in order. Of a repeated name, the last. */
  public static Map<String, String> parse(String linkOrQuery) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String pair : Names.split(queryOf(linkOrQuery.trim()), '&')) {
      int equals = pair.indexOf('=');
      String name = Names.normalize(decode(equals < 0 ? pair : pair.substring(0, equals)));
      // Every trip through HTML may have turned "&" into "&amp;" once more.
      while (name.startsWith("amp;")) {
        name = name.substring("amp;".length());
      }
      if (!name.isEmpty() && !isTracker(name)) {
        values.put(name, equals < 0 ? "" : decode(pair.substring(equals + 1)).trim());
      }
    }
    return values;
  }

  /** A value as it is written in a query. Commas and slashes stay, to keep links readable. */
  public static String encode(String value) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : toUtf8(value)) {
      char c = (char) (b & 0xff);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (letter || (c >= '0' && c <= '9') || SAFE_PUNCTUATION.indexOf(c) >= 0) {
        encoded.append(c);
      } else {
        encoded.append('%').append(HEX.charAt(c >> 4)).append(HEX.charAt(c & 15));
      }
    }
    return encoded.toString();
  }

  /** The value of a hexadecimal digit, or -1. */
  static int hexDigit(char c) {
    return HEX.indexOf(c >= 'a' && c <= 'f' ? c - 'a' + 'A' : c);
  }

  private static String queryOf(String text) {
    int equals = text.indexOf('=');
    String head = equals < 0 ? text : text.substring(0, equals);
    int question = head.indexOf('?');
    if (question < 0) {
      return head.contains("://") ? "" : text;
    }
    // A link's fragment is not ours, but a "#" right after "=" begins a color.
    int hash = text.lastIndexOf('#');
    boolean hasFragment = hash > question && text.charAt(hash - 1) != '=';
    return text.substring(question + 1, hasFragment ? hash : text.length());
  }

  private static boolean isTracker(String name) {
    for (String start : Names.split(TRACKERS, ' ')) {
      if (name.startsWith(start)) {
        return true;
      }
    }
    return false;
  }

  /** Undoes percent-encoding. A percent sign that begins no escape stands for itself. */
  private static String decode(String text) {
    byte[] bytes = toUtf8(text.replace('+', ' '));
    int length = 0;
    for (int at = 0; at < bytes.length; at++) {
      int escaped =
          bytes[at] == '%' && at + 2 < bytes.length
              ? hexDigit((char) bytes[at + 1]) << 4 | hexDigit((char) bytes[at + 2])
              : -1;
      bytes[length++] = escaped < 0 ? bytes[at] : (byte) escaped;
      at += escaped < 0 ? 0 : 2;
    }
    return fromUtf8(Arrays.copyOf(bytes, length));
  }

  // In the script, teavm.LeanText leaves these two to the browser.

  static byte[] toUtf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static String fromUtf8(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
