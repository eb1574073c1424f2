package rasterscape.teavm;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import rasterscape.base.Decimals;

/** Assembles the static site: as a folder to publish, and as an archive for the jar. */
public final class SiteBuilder {
  private static final String SCRIPT = "rasterscape.js";
  private static final String BANNER =
      "/*! Rasterscape, MIT license, (c) The Rasterscape authors. Contains JOML (MIT) and the TeaVM"
          + " class library (Apache-2.0): see NOTICES.txt. */\n";

  private SiteBuilder() {}

  /**
   * Takes the project's folder, the build folder, the script's budget in gzipped kB, and whether to
   * minify it.
   */
  public static void main(String[] args) throws IOException {
    int size =
        build(
            Path.of(args[0]),
            Path.of(args[1]),
            Integer.parseInt(args[2]),
            Boolean.parseBoolean(args[3]));
    System.out.println(SCRIPT + ": " + Decimals.fixed(size / 1000.0, 1) + " kB gzipped");
  }

  /** Writes the site, and returns the script's gzipped size in bytes. */
  static int build(Path project, Path target, int budgetKb, boolean minify) throws IOException {
    String program = startingItself(Files.readString(target.resolve("teavm/module.js")));
    byte[] script = classicScript(minify ? optimized(program, target.resolve("teavm")) : program);
    int size = gzippedSize(script);
    if (size > 1000 * budgetKb) {
      throw new IllegalStateException(
          SCRIPT + " has " + size + " bytes gzipped, over its budget of " + budgetKb + " kB");
    }
    Map<String, byte[]> site = staticFiles(project);
    site.put(SCRIPT, script);
    writeFolder(site, target.resolve("web"));
    writeArchive(site, target.resolve("classes/site.zip"));
    return size;
  }

  /** Makes a program of TeaVM's CommonJS module. */
  private static String startingItself(String module) {
    return "\"use strict\";\nconst exports = {};\n" + module + "\nexports.main([]);";
  }

  /** Optimizing takes seconds, so the last result is kept with its input. */
  private static String optimized(String program, Path cache) throws IOException {
    Path input = cache.resolve("optimizer-input.js");
    Path output = cache.resolve("optimizer-output.js");
    if (!Files.exists(input) || !Files.readString(input).equals(program)) {
      Files.deleteIfExists(input);
      Files.writeString(output, ScriptOptimizer.optimize(program));
      Files.writeString(input, program);
    }
    return Files.readString(output);
  }

  /** Wraps the program, so that it adds no globals. */
  private static byte[] classicScript(String program) {
    String script = BANNER + "(function(){" + program + "})();\n";
    return script.getBytes(StandardCharsets.UTF_8);
  }

  private static Map<String, byte[]> staticFiles(Path project) throws IOException {
    Map<String, byte[]> site = new TreeMap<>();
    Path web = project.resolve("web");
    for (Path file : filesUnder(web)) {
      site.put(web.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
    }
    // These are inside the script.
    site.remove("element.css");
    site.remove("inspector.css");
    site.remove("editor.css");
    site.put("LICENSE.txt", Files.readAllBytes(project.resolve("LICENSE")));
    site.put("NOTICES.txt", Files.readAllBytes(project.resolve("NOTICES.txt")));
    return site;
  }

  private static int gzippedSize(byte[] bytes) throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(compressed)) {
      out.write(bytes);
    }
    return compressed.size();
  }

  private static void writeFolder(Map<String, byte[]> site, Path folder) throws IOException {
    for (Path stale : filesUnder(folder)) {
      Files.delete(stale);
    }
    for (Map.Entry<String, byte[]> entry : site.entrySet()) {
      Path file = folder.resolve(entry.getKey());
      Files.createDirectories(file.getParent());
      Files.write(file, entry.getValue());
    }
  }

  private static void writeArchive(Map<String, byte[]> site, Path archive) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (Map.Entry<String, byte[]> entry : site.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).toList();
    }
  }
}
