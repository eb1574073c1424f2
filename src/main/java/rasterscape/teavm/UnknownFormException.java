package rasterscape.teavm;

/** The script has a form that a pass over the whole program cannot be sure about. */
final class UnknownFormException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnknownFormException(String what) {
    super(what);
  }
}
