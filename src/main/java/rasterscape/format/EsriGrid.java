package rasterscape.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;

/** Reads an ESRI ASCII grid (.asc): lines of a key and a value, then the samples from the north. */
final class EsriGrid {
  private static final List<String> KEYS =
      List.of(
          "ncols",
          "nrows",
          "xllcorner",
          "yllcorner",
          "xllcenter",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          "nodata_value",
          "nodata");

  private final InputFile file;
  private final Fields fields;
  private final Map<String, Double> header = new HashMap<>();
  private @Nullable SampleList samples;

  private EsriGrid(InputFile file) {
    this.file = file;
    this.fields = new Fields(new Text(file), Fields.BLANKS);
  }

  static boolean isEsriGrid(String opening) {
    String lines = "\n" + opening.replace('\t', ' ');
    while (lines.contains("\n ")) {
      lines = lines.replace("\n ", "\n");
    }
    return lines.contains("\nncols ") || lines.contains("\nnrows ");
  }

  static Task<HeightGrid> read(InputFile file) {
    EsriGrid reader = new EsriGrid(file);
    return reader.fields.readAll(reader::readField, () -> reader.body().end(file));
  }

  private void readField() {
    fields.next();
    if (fields.length() == 0) {
      return;
    }
    if (samples != null) {
      samples.add();
    } else if (KEYS.contains(fields.word())) {
      readHeaderValue(fields.word());
    } else if (header.isEmpty() || fields.charAt(0) == '#' || fields.word().equals("byteorder")) {
      fields.skipLine();
    } else if (Double.isNaN(fields.number()) && !fields.meansNoData()) {
      throw fields.refusal("is neither a number nor a key of an ESRI grid.");
    } else {
      body().add();
    }
  }

  private void readHeaderValue(String key) {
    if (fields.endsLine()) {
      throw fields.refusal("has no value.");
    }
    fields.next();
    double value = fields.numberOrNoData();
    boolean isCount = key.equals("ncols") || key.equals("nrows");
    if (isCount && !(value >= 0 && value == Math.floor(value))) {
      throw fields.refusal("is not a whole number, as " + key + " has to be.");
    }
    boolean isCellSize = key.equals("cellsize") || key.equals("dx") || key.equals("dy");
    if (isCellSize && !(value > 1e-30 && value < 1e30)) {
      throw fields.refusal("is not a positive size, as " + key + " has to be.");
    }
    header.put(key, value);
  }

  /** The list of samples, which begins where the header ends. */
  private SampleList body() {
    if (samples == null) {
      HeightGrid grid = new HeightGrid(file, required("ncols"), required("nrows"));
      if (header.containsKey("nodata_value") || header.containsKey("nodata")) {
        grid.declareNoData(either("nodata_value", "nodata"));
      }
      setCellSize(grid);
      samples = new SampleList(fields, grid);
    }
    return samples;
  }

  private void setCellSize(HeightGrid grid) {
    double eastward = either("dx", "cellsize");
    double northward = either("dy", "cellsize");
    if (Double.isNaN(eastward + northward)) {
      return;
    }
    grid.header.put("cellsize", eastward);
    grid.cellWidth = eastward;
    grid.cellDepth = northward;

    // The format does not name its unit. Projected coordinates run into the thousands, and a grid
    // with no place on Earth starts at 0, 0; what is left, if its cells are small, is in degrees.
    double west = either("xllcorner", "xllcenter");
    double south = either("yllcorner", "yllcenter");
    double middle =
        south + northward * (grid.height - (header.containsKey("yllcenter") ? 1 : 0)) / 2;
    boolean fitsGlobe =
        west >= -181
            && west + eastward * (grid.width - 1) <= 361
            && Math.abs(middle) + northward * (grid.height - 1) / 2 <= 90.001;
    if (fitsGlobe && (west != 0 || south != 0) && (eastward < 0.5 || west == -180)) {
      grid.setCellDegrees(eastward, northward, middle);
      grid.notes.add("the cell size was taken as degrees and converted to meters");
    }
  }

  private double required(String key) {
    Double value = header.get(key);
    if (value == null) {
      throw file.refusalAt("line " + fields.line(), "the header ends without " + key + ".");
    }
    return value;
  }

  private double either(String key, String otherKey) {
    return header.getOrDefault(key, header.getOrDefault(otherKey, Double.NaN));
  }
}
