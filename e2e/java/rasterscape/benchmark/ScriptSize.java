package rasterscape.benchmark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/** What a visitor downloads. */
final class ScriptSize {
  private ScriptSize() {}

  static void run(Bench bench, Report report) throws IOException {
    report.atMost("Script, gzipped", gzipped(Bench.SITE.resolve("rasterscape.js")), " kB", 289);
    report.note("three.js page's script, gzipped", gzipped(Bench.OUTPUT.resolve("peer.js")), " kB");
  }

  private static Sample gzipped(Path file) throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(compressed)) {
      Files.copy(file, out);
    }
    return new Sample(compressed.size() / 1000.0);
  }
}
