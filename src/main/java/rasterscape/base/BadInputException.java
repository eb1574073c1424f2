package rasterscape.base;

/**
 * A refusal of something that a user gave us: a setting, a file or an argument.
 *
 * <p>The message is shown as it is, so it is one line that names the cause and the place.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 40;

  public BadInputException(String message) {
    super(message);
  }

  /** The message, which is never null. */
  public String reason() {
    return String.valueOf(getMessage());
  }

  /** A user's text in quotation marks, cut short and kept on one line, for use in a message. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
      quoted.append(text.charAt(i) < ' ' ? ' ' : text.charAt(i));
    }
    return quoted.append(text.length() > LONGEST_QUOTE ? "...\"" : "\"").toString();
  }
}
