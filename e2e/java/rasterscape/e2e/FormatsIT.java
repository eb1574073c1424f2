package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static rasterscape.format.TestFiles.bytes;
import static rasterscape.format.TestFiles.chunk;
import static rasterscape.format.TestFiles.lines;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import rasterscape.base.BadInputException;
import rasterscape.format.Heightmaps;
import rasterscape.format.TestFiles;

/** Every format in the browser, with files made here. */
class FormatsIT extends ReaderTest {
  private static final int SIDE = 33;

  /** Rough hills with no symmetry, so that a flip or a wrong sample shows in the picture. */
  private static int[] hills(int side, int base, int rise) {
    Random random = new Random(base + rise);
    int[] heights = new int[side * side];
    for (int i = 0; i < heights.length; i++) {
      double wave = Math.sin(5.0 * (i % side) / side) * Math.cos(4.0 * i / heights.length);
      heights[i] = base + (int) (rise * (0.45 + 0.45 * wave + 0.1 * random.nextDouble()));
    }
    return heights;
  }

  private static int[] withVoids(int[] heights, int marker) {
    for (int row = 5; row < 15; row++) {
      Arrays.fill(heights, row * SIDE + 8, row * SIDE + 20, marker);
    }
    return heights;
  }

  private static byte[] png(int imageType, int rise) {
    BufferedImage image = new BufferedImage(SIDE, SIDE, imageType);
    for (int band = 0; band < image.getRaster().getNumBands(); band++) {
      image.getRaster().setSamples(0, 0, SIDE, SIDE, band, hills(SIDE, band, rise));
    }
    return TestFiles.image(image, "png", true);
  }

  @Test
  void pngReadsAsOnTheJvm() {
    Tab tab = openViewer();
    // These heights differ only in the low byte, which a browser's own decoder would drop.
    assertReadAlike(tab, "low.png", TestFiles.gray16Png(SIDE, false, hills(SIDE, 0x8000, 255)));
    assertReadAlike(tab, "chunks.png", TestFiles.gray16Png(200, true, hills(200, 0, 65535)));
    assertReadAlike(tab, "color.PNG", png(BufferedImage.TYPE_INT_ARGB, 250));
    assertReadAlike(tab, "palette.png", png(BufferedImage.TYPE_BYTE_INDEXED, 255));
    assertReadAlike(tab, "bits.png", png(BufferedImage.TYPE_BYTE_BINARY, 2));
  }

  /** The inflater has used up its input here long before its output is taken. */
  @Test
  void pngThatCompressesWellReadsAsOnTheJvm() {
    byte[] row = new byte[1 + 200];
    row[0] = 1;
    Arrays.fill(row, 1, 100, (byte) 1);
    Arrays.fill(row, 100, 201, (byte) 2);
    byte[] data =
        TestFiles.deflate(bytes(new String(row, StandardCharsets.ISO_8859_1).repeat(200)));
    byte[] first = chunk("IDAT", Arrays.copyOf(data, 1));
    byte[] rest = chunk("IDAT", Arrays.copyOfRange(data, 1, data.length));
    assertReadAlike(openViewer(), "ramp.png", TestFiles.png(200, 200, 8, 0, first, rest));
  }

  @Test
  void theOtherFormatsReadAsOnTheJvm() {
    Tab tab = openViewer();
    assertReadAlike(tab, "a.pgm", bytes("P2 33 33 999\n" + lines(20, " ", hills(SIDE, 0, 900))));
    byte[] samples = TestFiles.shorts(hills(SIDE, 0, 60000));
    assertReadAlike(tab, "b.pgm", TestFiles.join(bytes("P5 33 33 65535\n"), samples));
    int[] tile = withVoids(hills(SIDE, -4000, 12000), -32768);
    assertReadAlike(tab, "S45E170.HGT", TestFiles.shorts(tile));

    String header = "ncols 33\nnrows 33\nxllcenter 7\nyllcenter 46\ncellsize 0.001\n";
    String grid = lines(10, ".5 ", withVoids(hills(SIDE, 800, 700), 0)).replace(" 0.5", " nan");
    assertReadAlike(tab, "alps.asc", bytes(header + grid));
    String table = "Höhe in m\n\n" + lines(SIDE, ",25;", hills(SIDE, -20, 300));
    assertReadAlike(tab, "sheet.csv", table.getBytes(StandardCharsets.UTF_16LE));
  }

  @Test
  void highRangePicturesReadAsOnTheJvm() {
    ByteBuffer floats = ByteBuffer.allocate(4 * SIDE * SIDE).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer rgbe = ByteBuffer.allocate(4 * SIDE * SIDE);
    for (int height : hills(SIDE, 128, 127)) {
      floats.putFloat(1e3f * height);
      rgbe.putInt(height << 24 | 0x908000 | 140 + height / 64);
    }
    floats.putFloat(40, Float.NaN).putFloat(2000, Float.POSITIVE_INFINITY).putFloat(80, -1);
    Tab tab = openPanorama();
    assertPanoramaAlike(tab, "a.PFM", TestFiles.join(bytes("Pf 33 33 -1\n"), floats.array()));
    byte[] radiance = TestFiles.join(bytes("#?RGBE\n\n+X 33 +Y 33\n"), rgbe.array());
    assertPanoramaAlike(tab, "b.hdr", radiance);
    byte[] picture = tab.capture(160, 90).rgba();
    assertThat(load(tab, "cut.hdr", Arrays.copyOf(radiance, 200)))
        .isEqualTo("cut.hdr is cut short: it ends at byte 200, in scanline 2 of 33.");
    assertThat(tab.capture(160, 90).rgba()).isEqualTo(picture);
  }

  @Test
  void brokenFilesAreRefusedInTheSameWordsAndTheTerrainStays() {
    byte[] png = png(BufferedImage.TYPE_BYTE_GRAY, 255);
    byte[] flipped = png.clone();
    flipped[100] ^= 1;
    byte[] data = TestFiles.deflate(new byte[500]);
    Map<String, byte[]> files =
        Map.of(
            "cut.png", Arrays.copyOf(png, 200),
            "flipped.png", flipped,
            "short.png", TestFiles.png(40, 40, 8, 0, chunk("IDAT", data)),
            "half.png", TestFiles.png(20, 20, 8, 0, chunk("IDAT", Arrays.copyOf(data, 5))),
            "noise.png", TestFiles.png(20, 20, 8, 0, chunk("IDAT", bytes("\377".repeat(50)))),
            "huge.png", TestFiles.png(65536, 65536, 8, 0),
            "ragged.csv", bytes("1,2,3\n4,5\n"),
            "infinite.asc", bytes("ncols 2\nnrows 2\n1 2 1e999 4"),
            "void.hgt", TestFiles.shorts(-32768, -32768, -32768, -32768),
            "empty.pgm", new byte[0]);

    Tab tab = openViewer();
    assertReadAlike(tab, "good.png", png);
    byte[] picture = tab.capture(160, 90).rgba();
    files.forEach(
        (name, bytes) -> {
          Throwable onJvm = catchThrowable(() -> Heightmaps.read(name, bytes).finish());
          assertThat(onJvm).isInstanceOf(BadInputException.class);
          assertThat(load(tab, name, bytes)).isEqualTo(onJvm.getMessage());
        });
    assertThat(tab.capture(160, 90).rgba()).isEqualTo(picture);
  }
}
