package rasterscape.format;

import java.util.Map;
import java.util.function.IntConsumer;
import rasterscape.base.Decimals;
import rasterscape.base.Task;

/**
 * Reads a portable float map: "PF" for color or "Pf" for gray, the width, the height and a scale,
 * then 32-bit floats from the bottom row up. A negative scale means that the low byte comes first.
 */
final class Pfm extends LightFile {
  private final int channels;
  private final double scale;

  /** The largest finite sample. It stands in for infinity, so that a sun stays bright. */
  private double brightest;

  Pfm(InputFile file) {
    super(file);
    channels = word().equals("PF") ? 3 : 1;
    setSize(side(), side());
    scale = Decimals.parse(word());
    if (!(Math.abs(scale) > 0)) {
      throw refusal("the scale should be a number like -1.");
    }
    int needed = 4 * channels * width * height;
    // One blank ends the header. More count only if the size says so: a sample may start with one.
    while (file.byteAt(at - 1) != '\n' && file.byteAt(at) <= ' ' && file.size() > at + needed) {
      at++;
    }
    file.checkWhole(at + needed);
  }

  @Override
  public Task<?> survey() {
    int length = channels * width;
    IntConsumer surveyRow =
        row -> {
          for (int i = row * length; i < (row + 1) * length; i++) {
            double sample = stored(i);
            if (sample > brightest && Double.isFinite(sample)) {
              brightest = sample;
            }
          }
        };
    return Steps.overRows(length, height, surveyRow, () -> this);
  }

  @Override
  public Task<?> decode(Sink sink) {
    IntConsumer decodeRow =
        row -> {
          for (int x = 0; x < width; x++) {
            int i = channels * (row * width + x);
            double first = repaired(i);
            boolean isGray = channels == 1;
            light.set(first, isGray ? first : repaired(i + 1), isGray ? first : repaired(i + 2));
            sink.accept(x, height - 1 - row, light);
          }
        };
    return Steps.overRows(channels * width, height, decodeRow, () -> this);
  }

  @Override
  public Map<String, Object> traits() {
    return Map.of("scale", scale, "channels", channels);
  }

  private double repaired(int index) {
    double sample = stored(index);
    if (Double.isNaN(sample)) {
      notNumbers++;
    } else if (!Double.isFinite(sample)) {
      infinite++;
    } else if (sample < 0) {
      negative++;
    }
    return sample > 0 ? Math.min(sample, brightest) : 0;
  }

  private double stored(int index) {
    int bits = file.int32At(at + 4 * index);
    return Float.intBitsToFloat(scale < 0 ? Integer.reverseBytes(bits) : bits);
  }
}
