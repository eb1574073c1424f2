package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;

/** What a command did when it was run in this process. */
public record Run(int status, String out, String err) {
  /** Stands in for the built site, which does not exist yet when unit tests run. */
  static final Map<String, byte[]> SITE =
      Map.of(
          "index.html", "<!doctype html>".getBytes(StandardCharsets.UTF_8),
          "rasterscape.js", "// script".getBytes(StandardCharsets.UTF_8),
          "icons/icon.svg", "<svg/>".getBytes(StandardCharsets.UTF_8));

  /** Runs the command line with these arguments, which may be paths or numbers too. */
  public static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int status = new Main(() -> SITE).run(args, new PrintWriter(out), new PrintWriter(err));
    return new Run(status, out.toString(), err.toString());
  }

  /** Asserts status 2, no output, and one line on standard error with all of these in it. */
  void assertRefused(String... parts) {
    assertThat(err).hasLineCount(1).contains(parts).doesNotContain("Exception");
    assertThat(out).isEmpty();
    assertThat(status).isEqualTo(2);
  }
}
