package rasterscape.image;

import org.jspecify.annotations.Nullable;

/**
 * How two images of one size differ. Two pixels differ by the largest difference among their four
 * channels, from 0 to 255.
 */
public final class ImageDifference {
  /** A pixel's column and row, counted from the top left. */
  public record Pixel(int x, int y) {}

  /** A rectangle of pixels that includes both of its corners. */
  public record Bounds(Pixel topLeft, Pixel bottomRight) {}

  private final Image first;
  private final Image second;

  /** How many pixels differ by 0, by 1, and so on. */
  private final int[] histogram = new int[256];

  private int largest;
  private Pixel worstPixel = new Pixel(0, 0);

  /** Compares two images, which must not change afterward. */
  public ImageDifference(Image first, Image second) {
    if (first.width() != second.width() || first.height() != second.height()) {
      throw new IllegalArgumentException("The images differ in size");
    }
    this.first = first;
    this.second = second;
    for (int y = 0; y < first.height(); y++) {
      for (int x = 0; x < first.width(); x++) {
        int difference = at(x, y);
        histogram[difference]++;
        if (difference > largest) {
          largest = difference;
          worstPixel = new Pixel(x, y);
        }
      }
    }
  }

  /** The difference at one pixel. */
  public int at(int x, int y) {
    int difference = 0;
    for (int c = 0; c < 4; c++) {
      difference = Math.max(difference, Math.abs(first.channel(x, y, c) - second.channel(x, y, c)));
    }
    return difference;
  }

  /** The largest difference at any pixel. */
  public int largest() {
    return largest;
  }

  /** The first pixel, in reading order, with the largest difference. */
  public Pixel worstPixel() {
    return worstPixel;
  }

  /** How many pixels each image has. */
  public int pixelCount() {
    return first.width() * first.height();
  }

  /** How many pixels differ by more than {@code tolerance}. */
  public int countBeyond(int tolerance) {
    int count = 0;
    for (int difference = largest; difference > tolerance; difference--) {
      count += histogram[difference];
    }
    return count;
  }

  /** The share of pixels that differ by at most {@code tolerance}, from 0 to 1. */
  public double fractionWithin(int tolerance) {
    return (double) (pixelCount() - countBeyond(tolerance)) / pixelCount();
  }

  /** The box around the pixels that differ by more than {@code tolerance}, if there are any. */
  public @Nullable Bounds boundsBeyond(int tolerance) {
    int left = first.width();
    int top = first.height();
    int right = -1;
    int bottom = -1;
    for (int y = 0; y < first.height(); y++) {
      for (int x = 0; x < first.width(); x++) {
        if (at(x, y) > tolerance) {
          left = Math.min(left, x);
          top = Math.min(top, y);
          right = Math.max(right, x);
          bottom = y;
        }
      }
    }
    return right < 0 ? null : new Bounds(new Pixel(left, top), new Pixel(right, bottom));
  }

  /**
   * The first image in dark gray, with the pixels beyond {@code tolerance} standing out: from red
   * for the least difference to yellow for the largest.
   */
  public Image picture(int tolerance) {
    Image picture = new Image(first.width(), first.height());
    for (int y = 0; y < first.height(); y++) {
      for (int x = 0; x < first.width(); x++) {
        int difference = at(x, y);
        if (difference > tolerance) {
          picture.set(x, y, 255, 255 * difference / largest, 0, 255);
        } else {
          int gray =
              (first.channel(x, y, 0) + first.channel(x, y, 1) + first.channel(x, y, 2)) / 12;
          picture.set(x, y, gray, gray, gray, 255);
        }
      }
    }
    return picture;
  }
}
