package rasterscape.format;

import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.BadInputException;
import rasterscape.base.Decimals;
import rasterscape.base.Task;

/**
 * A file of linear light, Radiance or PFM, whose header has been read. Its pixels are streamed, so
 * a large picture is never held whole.
 */
public abstract class LightFile {
  /** Takes each pixel once, in the file's order. Row 0 is the top. */
  public interface Sink {
    /** The light is finite and not negative, and is only lent. */
    void accept(int x, int y, Vector3dc light);
  }

  private static final int LONGEST_HEADER = 1 << 16;

  final InputFile file;
  final Vector3d light = new Vector3d();

  /** The next byte to read. */
  int at;

  int width;
  int height;
  int notNumbers;
  int infinite;
  int negative;

  LightFile(InputFile file) {
    this.file = file;
  }

  /** Reads the header, or gives null for a file of another kind. Refuses a broken header. */
  public static @Nullable LightFile open(String fileName, byte[] bytes) {
    InputFile file = new InputFile(fileName, bytes);
    if (file.has(0, "#?")) {
      return new Radiance(file);
    }
    return (file.has(0, "PF") || file.has(0, "Pf")) && file.byteAt(2) <= ' ' ? new Pfm(file) : null;
  }

  /** A quick first pass, so that a broken file is refused before the slow work. */
  public abstract Task<?> survey();

  /** Gives every pixel to the sink. Only once, after the {@link #survey}. */
  public abstract Task<?> decode(Sink sink);

  /** What the file says of itself, such as its encoding. Only after the {@link #survey}. */
  public abstract Map<String, Object> traits();

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** How many samples were NaN, infinite and negative. Only once decoded. */
  public List<Integer> repairs() {
    return List.of(notNumbers, infinite, negative);
  }

  /** The header's text up to the next line feed or, for a word, the next blank. That is passed. */
  final String textUpTo(char end) {
    StringBuilder text = new StringBuilder();
    for (int next = nextByte(); end == ' ' ? next > ' ' : next != end; next = nextByte()) {
      text.append((char) next);
    }
    return text.toString().trim();
  }

  /** The header's next word. Comments are passed over. */
  final String word() {
    String word = "";
    while (word.isEmpty()) {
      if (file.byteAt(at) == '#') {
        textUpTo('\n');
      } else {
        word = textUpTo(' ');
      }
    }
    return word;
  }

  /** The header's next word, as a number of pixels. */
  final double side() {
    String word = word();
    double side = Decimals.parse(word);
    if (!(side >= 1 && side == Math.floor(side))) {
      throw refusal(BadInputException.quote(word) + " is not a number of pixels.");
    }
    return side;
  }

  final void setSize(double columns, double rows) {
    Images.checkSize(file, columns, rows);
    width = (int) columns;
    height = (int) rows;
  }

  /** A refusal of the byte that was read last. */
  final BadInputException refusal(String cause) {
    return file.refusalAt("byte " + (at - 1), cause);
  }

  private int nextByte() {
    if (at >= Math.min(file.size(), LONGEST_HEADER)) {
      throw refusal("the header has no end.");
    }
    return file.byteAt(at++);
  }
}
