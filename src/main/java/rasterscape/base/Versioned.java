package rasterscape.base;

/** Data that is rewritten in place. Whoever keeps a copy, as the GPU does, watches the version. */
public interface Versioned {
  /** A number that changes whenever the data has. */
  int version();
}
