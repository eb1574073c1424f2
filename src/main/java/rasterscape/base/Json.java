package rasterscape.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes JSON, the same on the JVM and in the page, where reflective libraries do not run. */
public final class Json {
  private Json() {}

  /**
   * The JSON text of maps, lists, {@code double[]}, strings, numbers, booleans and null. Numbers
   * keep 15 digits; those that are not finite become null.
   */
  public static String write(@Nullable Object value) {
    return write(value, "\n");
  }

  private static String write(@Nullable Object value, String newLine) {
    String indented = newLine + "  ";
    List<String> parts = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        parts.add(quote(String.valueOf(entry.getKey())) + ": " + write(entry.getValue(), indented));
      }
      return "{" + indented + String.join("," + indented, parts) + newLine + "}";
    }
    if (value instanceof List<?> list) {
      for (Object item : list) {
        parts.add(write(item, newLine));
      }
      return "[" + String.join(", ", parts) + "]";
    }
    if (value instanceof double[] numbers) {
      for (double number : numbers) {
        parts.add(number(number));
      }
      return "[" + String.join(", ", parts) + "]";
    }
    if (value instanceof Number number) {
      return number(number.doubleValue());
    }
    return value instanceof String text ? quote(text) : String.valueOf(value);
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Decimals.print(value) : "null";
  }

  /** Escapes all but plain ASCII, so that the text survives any console's encoding. */
  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        quoted.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
