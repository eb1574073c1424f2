package rasterscape.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** One line of a terminal that fills up, and is wiped at the end. Any thread may move it. */
final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 40;

  private final PrintWriter err;
  private final boolean visible;
  private int percent = -1;
  private int length;

  ProgressBar(PrintWriter err, boolean visible) {
    this.err = err;
    this.visible = visible;
  }

  /** Whether standard error is a terminal. Only Linux tells; elsewhere the console stands in. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came with Java 22.
  static boolean isTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException unknown) {
      return System.console() != null;
    }
  }

  /** Shows a share from 0 to 1, unless it has shown as much. */
  synchronized void show(double share) {
    if (visible && (int) (100 * share) > percent) {
      percent = (int) (100 * share);
      int filled = WIDTH * percent / 100;
      String line =
          "Tracing [" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + percent + "%";
      length = line.length();
      err.print("\r" + line);
      err.flush();
    }
  }

  @Override
  public synchronized void close() {
    if (length > 0) {
      err.print("\r" + " ".repeat(length) + "\r");
      err.flush();
    }
  }
}
