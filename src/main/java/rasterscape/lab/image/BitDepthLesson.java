package rasterscape.lab.image;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector2d;
import org.joml.Vector3d;
import rasterscape.base.Decimals;
import rasterscape.base.Memo;
import rasterscape.color.Encoding;
import rasterscape.color.RgbSpace;
import rasterscape.color.Srgb;
import rasterscape.diagram.Diagram;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.image.Dither;
import rasterscape.image.Image;
import rasterscape.image.LightImage;
import rasterscape.image.Sampler;
import rasterscape.image.TexCoord;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.picture.DevicePixels;
import rasterscape.lab.picture.PictureLesson;
import rasterscape.lab.picture.Pictures;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** A picture and a ramp in few bits, under each {@link Dither}. */
final class BitDepthLesson extends PictureLesson {
  private enum Format {
    GRAY_1(1, 1, 1),
    GRAY_2(2, 2, 2),
    GRAY_4(4, 4, 4),
    GRAY_8(8, 8, 8),
    RGB_332(3, 2, 8),
    RGB_565(5, 5, 16),
    RGB_8(8, 8, 24),
    RGB_10(10, 10, 32);

    final int redBits;
    final int blueBits;
    final int bitsAPixel;

    Format(int redBits, int blueBits, int bitsAPixel) {
      this.redBits = redBits;
      this.blueBits = blueBits;
      this.bitsAPixel = bitsAPixel;
    }

    boolean isGray() {
      return redBits == bitsAPixel;
    }

    int[] bits() {
      return new int[] {redBits, this == RGB_565 ? 6 : redBits, blueBits};
    }
  }

  /** All that the large images depend on. The sizes are in the screen's pixels. */
  private record Request(
      Image picture,
      Format format,
      Dither dither,
      double gain,
      int pictureWidth,
      int rampWidth,
      int rampHeight) {}

  private static final List<String> NAMES = List.of("Rounded", "Noise", "Ordered", "Diffusion");
  private static final List<Dither> DITHERS = List.of(Dither.values());
  private static final double DARK_GAIN = 256;

  /** The sides of the flat patch whose mean is taken, and of the part of it that is magnified. */
  private static final int PATCH = 32;

  private static final int LOUPE = 8;

  private static final Setting<Format> FORMAT =
      Setting.choice(
          "pixel-format",
          Format.values(),
          Format.GRAY_2,
          "Bits",
          "The bits of gray, or of red, green and blue.");
  private static final Setting<Dither> DITHER =
      Setting.choice(
          "dither", Dither.values(), Dither.DIFFUSION, "Dither", "For the picture on the right.");
  private static final Setting<Boolean> DARK =
      Setting.toggle(
          "dark-ramp",
          false,
          "Darkest 256th",
          "The ramps hold only the darkest 256th of the light, and are brightened afterward.");
  private static final Setting<Double> PROBE =
      Setting.number("probe-gray", 0.45, 0, 1, "", "Gray", "The place on the ramps to magnify.");

  private final Memo<Request, List<Image>> images = new Memo<>(BitDepthLesson::paint);

  BitDepthLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "bit-depth",
            "Bit depth",
            "",
            "Rounding to few levels turns a smooth ramp into bands. Dithering mixes the two nearest"
                + " levels, so that the mean light stays right.",
            "Drag along the ramps, and compare the means. Then compare 8 and 10 bits in the darkest"
                + " 256th.",
            Section.of(
                "Bit depth", FORMAT, DITHER, DARK, PROBE, Pictures.PICTURE, Pictures.IMAGE)));
  }

  @Override
  protected void draw(Board board, Image picture) {
    Diagram diagram = board.diagram();
    Format format = board.get(FORMAT);
    double gain = board.get(DARK) ? DARK_GAIN : 1;
    Rect above = board.area().part(0, 0, 1, 0.52).inset(4, 24, 4, 4);
    Rect below = board.area().part(0, 0.52, 1, 1).inset(64, 20, 4, 26);
    double side = Math.min(below.height() / 4, 60);
    Rect ramps = below.inset(0, 0, side + 50, below.height() - 4 * side);
    double fitting =
        Math.min(above.width() / 2 - 4, above.height() * picture.width() / picture.height());
    // The limits keep a huge screen from taking long.
    List<Image> shown =
        images.get(
            new Request(
                picture,
                format,
                board.get(DITHER),
                gain,
                Math.min(DevicePixels.along(board, fitting), 1200),
                Math.min(DevicePixels.along(board, ramps.width()), 3000),
                Math.min(DevicePixels.along(board, side - 3), 160)));
    for (int i = 0; i < 2; i++) {
      Rect half = Rect.around(above.at(0.5, 0.5).add((i - 0.5) * (fitting + 8), 0), 1, 1);
      Rect box = DevicePixels.show(board, half, shown.get(i));
      String name = NAMES.get(i * DITHERS.indexOf(board.get(DITHER)));
      diagram.write(name, box.at(0.5, 0).sub(0, 11), 0.5, 13, Ink.TEXT);
    }

    double wanted = Srgb.decode(board.get(PROBE));
    Rect ramp = ramps;
    for (int i = 0; i < DITHERS.size(); i++) {
      ramp = DevicePixels.show(board, ramps.part(0, i / 4.0, 1, (i + 1) / 4.0), shown.get(2 + i));
      diagram.write(NAMES.get(i), ramp.at(0, 0.5).sub(5, 0), 1, Label.SMALL, Ink.TEXT);
      Image patch =
          DITHERS.get(i).apply(PATCH, PATCH, (x, y, c) -> wanted / gain, format.bits(), gain);
      Rect loupe = new Rect(ramp.right() + 6, ramp.top(), side - 3, ramp.height());
      magnify(diagram.graph(loupe, 0, LOUPE, LOUPE, 0), patch);
      Vector2d after = ramp.at(1, 0.5).add(side + 8, 0);
      diagram.write(Decimals.fixed(mean(patch), 3), after, 0, Label.SMALL, Ink.TEXT);
    }
    String title = "Mean light, where " + Decimals.fixed(wanted, 3) + " is wanted";
    diagram.write(title, below.at(1, 0).sub(4, 9), 1, Label.SMALL, Ink.ORANGE);
    Rect over = new Rect(ramp.left(), ramps.top(), ramp.width(), ramps.height());
    Plot plot = diagram.graph(over, 0, 0, 1, 1).widened(9);
    plot.line(board.get(PROBE), 0, board.get(PROBE), 1, Ink.ORANGE.line(2));
    board.slider(plot, PROBE, 0.75, 0.01, Ink.ORANGE);

    int[] bits = format.bits();
    int used = format.isGray() ? bits[0] : bits[0] + bits[1] + bits[2];
    board.readout("Bits a pixel", format.bitsAPixel, Ink.TEXT);
    board.readout(format.isGray() ? "Grays" : "Colors", Decimals.grouped(1 << used), Ink.TEXT);
    board.readout(
        "1920 × 1080 takes",
        Decimals.grouped(1920 * 1080 / 8 * format.bitsAPixel) + " bytes",
        Ink.TEXT);
  }

  /** The picture rounded and dithered, and then a ramp for each way of dithering. */
  private static List<Image> paint(Request request) {
    Image picture = request.picture();
    int[] bits = request.format().bits();
    int width = request.pictureWidth();
    int height = Math.max(1, width * picture.height() / picture.width());
    float[] light = resized(picture, width, height, request.format().isGray()).rgb();
    List<Image> images = new ArrayList<>();
    for (Dither dither : List.of(Dither.NONE, request.dither())) {
      images.add(dither.apply(width, height, (x, y, c) -> light[3 * (y * width + x) + c], bits, 1));
    }
    double[] ramp = new double[request.rampWidth()];
    for (int x = 0; x < ramp.length; x++) {
      ramp[x] = Srgb.decode((x + 0.5) / ramp.length) / request.gain();
    }
    for (Dither dither : DITHERS) {
      images.add(
          dither.apply(
              ramp.length, request.rampHeight(), (x, y, c) -> ramp[x], bits, request.gain()));
    }
    return images;
  }

  private static LightImage resized(Image picture, int width, int height, boolean gray) {
    Texture texture = new Texture("", picture, Encoding.SRGB, Texture.Wrap.CLAMP, false);
    Sampler sampler = new Sampler(null);
    TexCoord at = new TexCoord();
    LightImage resized = new LightImage(width, height);
    Vector3d light = new Vector3d();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        at.uv.set((x + 0.5) / width, (y + 0.5) / height);
        Sampler.rgb(sampler.texture(texture, TextureFilter.BILINEAR, at), light);
        resized.set(x, y, gray ? light.set(RgbSpace.SRGB.xyzFromLinear(light).y) : light);
      }
    }
    return resized;
  }

  /** Draws the middle of a patch as shapes, so that a drag leaves the images under them alone. */
  private static void magnify(Plot plot, Image patch) {
    Map<Integer, List<List<Vector2d>>> cells = new LinkedHashMap<>();
    for (int y = 0; y < LOUPE; y++) {
      for (int x = 0; x < LOUPE; x++) {
        cells
            .computeIfAbsent(patch.rgb(x + PATCH / 2, y + PATCH / 2), rgb -> new ArrayList<>())
            .add(
                List.of(
                    new Vector2d(x, y),
                    new Vector2d(x + 1, y),
                    new Vector2d(x + 1, y + 1),
                    new Vector2d(x, y + 1)));
      }
    }
    cells.forEach((rgb, squares) -> plot.polygons(squares, Ink.of(rgb).fill()));
  }

  /** The mean light of the green channel. */
  private static double mean(Image patch) {
    double sum = 0;
    for (int i = 0; i < PATCH * PATCH; i++) {
      sum += Srgb.decodeByte(patch.channel(i % PATCH, i / PATCH, 1));
    }
    return sum / (PATCH * PATCH);
  }
}
