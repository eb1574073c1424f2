package rasterscape.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rasterscape.base.BadInputException;
import rasterscape.base.Decimals;
import rasterscape.base.Json;
import rasterscape.base.Lists;
import rasterscape.format.Heightmap;
import rasterscape.format.Heightmaps;
import rasterscape.format.Obj;
import rasterscape.format.Png;
import rasterscape.format.SpectrumTable;

/** Prints what the product reads from a file. */
@Command(
    name = "info",
    description = "Show what is read from a heightmap, a mesh, an image or a spectrum.")
final class InfoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The file to read.")
  private Path file;

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description =
          "heightmap, mesh, texture, hdr or spectrum. Color images are textures unless this"
              + " says otherwise.")
  private @Nullable String kind;

  @Option(names = "--json", description = "Print JSON in place of key=value lines.")
  private boolean json;

  @Override
  public Integer call() {
    String name = String.valueOf(file.getFileName());
    byte[] bytes = UserFiles.read(file, Math.max(Heightmaps.MAX_BYTES, Obj.MAX_BYTES));
    String chosen = kind == null ? usualKind(name, bytes) : kind.toLowerCase(Locale.ROOT);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("kind", chosen);
    facts.putAll(
        switch (chosen) {
          case "heightmap" -> factsOf(Heightmaps.read(name, bytes).finish());
          case "texture" -> TextureFacts.of(name, bytes);
          case "mesh" -> MeshFacts.of(file, bytes);
          case "spectrum" -> factsOf(SpectrumTable.read(name, bytes));
          case "hdr" -> LightFacts.of(name, bytes);
          default ->
              throw new BadInputException(
                  "--as takes heightmap, mesh, texture, hdr or spectrum, not "
                      + BadInputException.quote(chosen)
                      + ".");
        });

    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(Json.write(facts));
    } else {
      facts.forEach((key, value) -> out.println(key + "=" + plain(value)));
    }
    return Main.SUCCESS;
  }

  private static String usualKind(String name, byte[] bytes) {
    if (Png.isPng(bytes)) {
      return new Png(name, bytes).isGray() ? "heightmap" : "texture";
    }
    if (TextureFacts.isJpeg(bytes)) {
      return "texture";
    }
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "obj" -> "mesh";
      case "hdr", "pfm" -> "hdr";
      case "spd", "scope" -> "spectrum";
      default -> "heightmap";
    };
  }

  private static Map<String, Object> factsOf(Heightmap map) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("width", map.width());
    facts.put("height", map.height());
    facts.put("min", map.min());
    facts.put("max", map.max());
    facts.put("mean", map.mean());
    facts.put("nodata", map.nodata());
    facts.put("top_left", map.isNodata(0, 0) ? "nodata" : map.topLeft());
    facts.put("max_at", List.of(map.maxIndex() % map.width(), map.maxIndex() / map.width()));
    if (!Double.isNaN(map.cellWidth())) {
      facts.put("cell_width", map.cellWidth());
      facts.put("cell_depth", map.cellDepth());
    }
    facts.putAll(map.header());
    facts.put("summary", map.summary());
    return facts;
  }

  private static Map<String, Object> factsOf(SpectrumTable table) {
    List<Vector2dc> points = table.points();
    Vector2dc peak = Collections.max(points, Comparator.comparingDouble(Vector2dc::y));
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("samples", points.size());
    facts.put("lines", table.lines());
    facts.put("min_nm", points.get(0).x());
    facts.put("max_nm", points.get(points.size() - 1).x());
    facts.put("order", table.descending() ? "descending" : "ascending");
    facts.put("min_value", Collections.min(Lists.map(points, Vector2dc::y)));
    facts.put("max_value", peak.y());
    facts.put("peak_nm", peak.x());
    return facts;
  }

  private static String plain(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(InfoCommand::plain).collect(Collectors.joining(","));
    }
    return value instanceof Number number ? Decimals.print(number.doubleValue()) : value.toString();
  }
}
