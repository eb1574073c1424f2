package rasterscape.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Decimals;

/** A pixel of the picture, written {@code x,y} or {@code x,y,width,height}; or none, if empty. */
public record PixelType() implements ValueType<PixelType.Pick> {
  private static final int LIMIT = 100_000;

  /**
   * A pixel, from the top left, in a picture of the given size. A size of 0 stands for whatever
   * size the picture has.
   */
  public record Pick(int x, int y, int width, int height) {
    public static final Pick NONE = new Pick(-1, -1, 0, 0);

    public boolean isNone() {
      return x < 0;
    }

    /**
     * The pixel that shows the same thing in a picture of another size. It may lie outside: the
     * field of view is vertical, so a narrower picture loses its sides.
     */
    public Pick in(int newWidth, int newHeight) {
      if (height == 0) {
        return new Pick(x, y, newWidth, newHeight);
      }
      double scale = (double) newHeight / height;
      return new Pick(
          (int) Math.floor(newWidth / 2.0 + (x + 0.5 - width / 2.0) * scale),
          (int) ((y + 0.5) * scale),
          newWidth,
          newHeight);
    }
  }

  @Override
  public String name() {
    return "pixel";
  }

  @Override
  public @Nullable Pick parse(String text) {
    List<String> parts = Names.items(text);
    if (parts.size() != 2 && parts.size() != 4) {
      return text.isEmpty() ? Pick.NONE : null;
    }
    int[] numbers = new int[4];
    for (int i = 0; i < parts.size(); i++) {
      double number = Decimals.parse(parts.get(i));
      numbers[i] = (int) number;
      boolean holdsThePixel = i < 2 || numbers[i] > numbers[i - 2];
      if (numbers[i] != number || number < 0 || number > LIMIT || !holdsThePixel) {
        return null;
      }
    }
    return new Pick(numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  @Override
  public String print(Pick value) {
    String size = value.height() == 0 ? "" : "," + value.width() + "," + value.height();
    return value.isNone() ? "" : value.x() + "," + value.y() + size;
  }

  @Override
  public String allowed() {
    return "a column and a row from the top left, like 400,250, which may be followed by the"
        + " width and height of the picture that they lie in";
  }
}
