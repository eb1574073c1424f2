package rasterscape.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Vector3dc;
import rasterscape.base.BadInputException;
import rasterscape.format.LightFile;

/** The size and luminance of a Radiance or PFM picture, over all of its pixels. */
final class LightFacts implements LightFile.Sink {
  private final double[] rowSums;
  private double max;

  private LightFacts(int height) {
    rowSums = new double[height];
  }

  static Map<String, Object> of(String name, byte[] bytes) {
    LightFile file = LightFile.open(name, bytes);
    if (file == null) {
      throw new BadInputException(
          bytes.length == 0
              ? name + " is empty."
              : name + " is neither a Radiance nor a PFM image: it starts with no #?, PF or Pf.");
    }
    file.survey().finish();
    LightFacts sums = new LightFacts(file.height());
    file.decode(sums).finish();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("width", file.width());
    facts.put("height", file.height());
    facts.put("max_luminance", sums.max);
    facts.put("mean_luminance", Arrays.stream(sums.rowSums).sum() / file.width() / file.height());
    facts.put("top_row_mean", sums.rowSums[0] / file.width());
    facts.put("bottom_row_mean", sums.rowSums[file.height() - 1] / file.width());
    facts.put("nan", file.repairs().get(0));
    facts.put("infinite", file.repairs().get(1));
    facts.put("negative", file.repairs().get(2));
    facts.putAll(new TreeMap<>(file.traits()));
    return facts;
  }

  @Override
  public void accept(int x, int y, Vector3dc light) {
    // The weights as Rec. 709 prints them, which is what other tools use.
    double luminance = light.dot(0.2126, 0.7152, 0.0722);
    max = Math.max(max, luminance);
    rowSums[y] += luminance;
  }
}
