package rasterscape.image;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Task;

/**
 * Takes a picture's pixels in any order, and keeps it at a size that fits. Each pixel that it keeps
 * is the mean of a square of them, so no light is lost.
 */
public final class Shrinker {
  private final int width;
  private final int height;
  private final int side;
  private final LightImage kept;

  /** For a picture of this size, to be kept with at most {@code longestSide} pixels each way. */
  public Shrinker(int width, int height, int longestSide) {
    this.width = width;
    this.height = height;
    side = (Math.max(width, height) - 1) / longestSide + 1;
    kept = new LightImage((width - 1) / side + 1, (height - 1) / side + 1);
  }

  /** Shrinks a picture whose pixels a function gives, a row at each step. */
  public static Task<LightImage> shrink(int width, int height, int longestSide, Source source) {
    Shrinker shrinker = new Shrinker(width, height, longestSide);
    Vector3d light = new Vector3d();
    return Task.loop(
        height,
        y -> {
          for (int x = 0; x < width; x++) {
            shrinker.add(x, y, source.lightAt(x, y, light));
          }
        },
        shrinker::image);
  }

  /** The light of a picture's pixels. */
  public interface Source {
    Vector3dc lightAt(int x, int y, Vector3d dest);
  }

  /** Adds one pixel, which must not come again. */
  public void add(int x, int y, Vector3dc light) {
    int column = x / side;
    int row = y / side;
    // The last squares may be cut short.
    int count = Math.min(side, width - column * side) * Math.min(side, height - row * side);
    int at = 3 * (row * kept.width() + column);
    float[] rgb = kept.rgb();
    rgb[at] += (float) (light.x() / count);
    rgb[at + 1] += (float) (light.y() / count);
    rgb[at + 2] += (float) (light.z() / count);
  }

  public LightImage image() {
    return kept;
  }
}
