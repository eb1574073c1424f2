package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static rasterscape.format.Reading.read;
import static rasterscape.format.Reading.refusal;
import static rasterscape.format.TestFiles.bytes;
import static rasterscape.format.TestFiles.lines;

import java.awt.image.BufferedImage;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import rasterscape.base.BadInputException;
import rasterscape.base.Task;

class HeightmapsTest {
  private static final List<Charset> ENCODINGS =
      List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE);

  /** One square grid in every format. Only the tile has a name that gives its format away. */
  private static Map<String, byte[]> inEveryFormat(int side, int[] values, Charset encoding) {
    String size = side + " " + side + " 9000\n";
    String header = "ncols " + side + "\nnrows " + side + "\ncellsize 1\n";
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("plain", TestFiles.gray16Png(side, false, values));
    files.put("interlaced.asc", TestFiles.gray16Png(side, true, values));
    files.put("p2.csv", ("P2 " + size + lines(7, " ", values)).getBytes(encoding));
    files.put("p5.png", TestFiles.join(bytes("P5 " + size), TestFiles.shorts(values)));
    files.put("one-line", (header + lines(values.length, " ", values)).getBytes(encoding));
    files.put("commas.pgm", lines(side, ",", values).getBytes(encoding));
    files.put("tabs", ("Title\n" + lines(side, "\t", values)).getBytes(encoding));
    files.put("N10E010.hgt", TestFiles.shorts(values));
    return files;
  }

  @Property(tries = 50)
  void everyFormatGivesBackWhatWasWritten(
      @ForAll @IntRange(min = 2, max = 24) int side, @ForAll long seed) {
    Random random = new Random(seed);
    int[] values = random.ints(side * side, 0, 8849).toArray();
    int max = Arrays.stream(values).max().orElseThrow();
    inEveryFormat(side, values, ENCODINGS.get(random.nextInt(3)))
        .forEach(
            (name, file) -> {
              Heightmap map = read(name, file);
              assertThat(IntStream.range(0, map.samples().length).map(i -> (int) map.samples()[i]))
                  .as(name)
                  .containsExactlyElementsOf(Arrays.stream(values).boxed().toList());
              assertThat(map.width()).isEqualTo(side);
              assertThat(map.min()).isEqualTo(Arrays.stream(values).min().orElseThrow());
              assertThat(map.max()).isEqualTo(max);
              assertThat(map.mean()).isEqualTo(Arrays.stream(values).average().orElseThrow());
              assertThat(values[map.maxIndex()]).isEqualTo(max);
            });
  }

  @Test
  void everyFormatAdvancesInSmallSteps() {
    int[] values = new Random(1).ints(1000 * 1000, 0, 8849).toArray();
    inEveryFormat(1000, values, StandardCharsets.UTF_8)
        .forEach(
            (name, file) -> {
              Task<Heightmap> task = Heightmaps.read(name, file);
              while (task.progress() < 0.84) {
                double before = task.progress();
                task.step();
                assertThat(task.progress() - before).as(name).isBetween(0.0, 0.05);
              }
              task.finish();
              assertThat(task.progress()).isEqualTo(1);
            });
  }

  @Test
  void damagedFilesAreReadOrRefusedAndNothingElse() {
    Random random = new Random(1);
    Map<String, byte[]> files =
        inEveryFormat(5, random.ints(25, 0, 99).toArray(), ENCODINGS.get(0));
    files.put("labels.csv", bytes("Title;;\n;0;1\n0;1,5;\n1;\"3\";NA\n;;\n2;7;8\nEnd"));
    files.put("geo", bytes("ncols 2\nnrows 2\nxllcorner 1\nyllcorner 89\ndx .1\ndy .1\n1 nan 3 4"));
    byte[] likely = bytes("\n\n\r ,,;\t\"#.-e019x\0\377");
    files.forEach(
        (name, file) -> {
          int refused = 0;
          for (int i = 0; i < 2000; i++) {
            byte[] damaged =
                Arrays.copyOf(file, i % 4 == 0 ? random.nextInt(file.length) + 1 : file.length);
            for (int changes = random.nextInt(6); changes >= 0; changes--) {
              damaged[random.nextInt(damaged.length)] = likely[random.nextInt(likely.length)];
            }
            refused += isRefused(name, damaged) ? 1 : 0;
          }
          assertThat(refused).as(name).isPositive();
        });
  }

  /** Checksums stop the damage above at the door, so this damages the data under them. */
  @Test
  void damagedPngDataIsReadOrRefusedAndNothingElse() {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 3000; i++) {
      byte[] data = TestFiles.deflate(bytes("\1\2\0\4\3".repeat(random.nextInt(40))));
      data[random.nextInt(data.length)] ^= (byte) (random.nextInt(2) << random.nextInt(8));
      byte[] table = TestFiles.chunk(i % 2 == 0 ? "PLTE" : "tRNS", new byte[random.nextInt(20)]);
      int depth = 1 << random.nextInt(5);
      byte[] chunks = TestFiles.join(table, TestFiles.chunk("IDAT", data));
      refused += isRefused("a.png", TestFiles.png(4, 3, depth, random.nextInt(8), chunks)) ? 1 : 0;
    }
    assertThat(refused).isBetween(1, 2999);
  }

  private static boolean isRefused(String name, byte[] file) {
    try {
      Heightmap map = read(name, file);
      for (float sample : map.samples()) {
        assertThat(sample).isBetween((float) map.min(), (float) map.max());
      }
      return false;
    } catch (BadInputException refusal) {
      assertThat(refusal.reason()).startsWith(name).doesNotContain("\n");
      return true;
    }
  }

  static Stream<Arguments> wrongFiles() {
    BufferedImage image = new BufferedImage(4, 4, BufferedImage.TYPE_BYTE_GRAY);
    return Stream.of(
        arguments("a.png", new byte[0], "is empty."),
        arguments("a.hgt", bytes("\357\273\277 \r\n"), "is empty."),
        arguments("a.png", TestFiles.image(image, "jpeg", false), "is a JPEG image"),
        arguments("a.tif", TestFiles.image(image, "tiff", false), "is a TIFF or GeoTIFF file."),
        arguments("a.gif", TestFiles.image(image, "gif", false), "is a GIF, WebP or BMP image."),
        arguments("a.bmp", TestFiles.image(image, "bmp", false), "is a GIF, WebP or BMP image."),
        arguments("a.hgt", bytes("PK\3\4\24\0\0"), "is a zip archive. Unpack it"),
        arguments("a.XLSX", bytes("PK\3\4\24\0\0"), "is a spreadsheet"),
        arguments("a.xls", bytes("\320\317\21\340"), "is a spreadsheet"),
        arguments("a.asc.gz", bytes("\37\213\10\0"), "is compressed with gzip."),
        arguments("a.nc", bytes("CDF\1\0\0"), "is a NetCDF or HDF file."),
        arguments("a.hgt", bytes("\n<!DOCTYPE html><h1>404</h1>"), "is a web page"),
        arguments("a.png", bytes("version https://git-lfs.github.com/spec/v1"), "is a Git LFS"),
        arguments("a.png", bytes("\211PNG\n\32\n\0\0"), "is a PNG image that was cut short or"),
        arguments("a.json", bytes("[[1, 2], [3, 4]]"), "is a JSON or PDF file."),
        arguments("a.pgm", bytes("P6\n1 1\n255\nabc"), "is a PBM or PPM image."),
        arguments("a.obj", bytes("v 1 2 3\nv 4 5 6\n"), "is a mesh"),
        arguments("a.raw", bytes("\1\2\3\4\5\6\7\10"), "is not a heightmap in a known format."));
  }

  @ParameterizedTest(name = "{0} {2}")
  @MethodSource("wrongFiles")
  void saysWhatWrongFilesAre(String name, byte[] file, String message) {
    assertThat(refusal(name, file)).startsWith(name + " " + message);
  }

  @Test
  void refusesPastTheLimitsBeforeAnyStep() {
    assertThatThrownBy(() -> Heightmaps.checkSize("maps/a.asc", 3e9))
        .hasMessage("a.asc has 3000 MB, and the limit is 500 MB.");
    assertThatThrownBy(() -> Heightmaps.read("a.png", TestFiles.png(4098, 4097, 1, 0)))
        .hasMessageStartingWith("a.png has 4098 × 4097 samples.");
  }

  @ParameterizedTest
  @CsvSource({"4097, 4097", "8193, 2"})
  void readsTheLargestSizes(int width, int height) {
    byte[] rows = TestFiles.deflate(new byte[height * (1 + (width + 7) / 8)]);
    byte[] file = TestFiles.png(width, height, 1, 0, TestFiles.chunk("IDAT", rows));
    assertThat(read("a.png", file).samples().length).isEqualTo(width * height);
  }
}
