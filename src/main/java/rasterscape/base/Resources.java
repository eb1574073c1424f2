package rasterscape.base;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The project's own text files: the shaders and the element's style sheet. */
public final class Resources {
  private Resources() {}

  /**
   * The text of {@code shaders/NAME} or {@code web/element.css}.
   *
   * <p>In the browser, {@code teavm.InlineResources} gives this method another body, which returns
   * the same texts without comments and indentation.
   */
  public static String text(String path) {
    try (InputStream in = Resources.class.getResourceAsStream("/" + path)) {
      if (in == null) {
        throw new IllegalArgumentException(path);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
