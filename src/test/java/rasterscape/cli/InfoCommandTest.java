package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rasterscape.format.TestFiles;

class InfoCommandTest {
  @TempDir private Path folder;

  private Path file(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  private static byte[] colorPng() {
    BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, 2, 2, new int[] {0xff0a1428, 0xff0a1428, 0x000a1428, 0x02c81428}, 0, 2);
    return TestFiles.image(image, "png", true);
  }

  private static byte[] grayJpeg() {
    BufferedImage image = new BufferedImage(64, 32, BufferedImage.TYPE_BYTE_GRAY);
    image.getRaster().setPixels(0, 0, 64, 32, new Random(1).ints(64 * 32, 90, 111).toArray());
    return TestFiles.image(image, "jpeg", false);
  }

  @Test
  void printsTheFactsOfHeightmapsLineByLine() throws IOException {
    String grid = "ncols 3\nnrows 2\ncellsize 30\nNODATA_value 0\n0 1.5 2\n3 8.5 5\n";
    Run run = Run.of("info", file("hill.ASC", TestFiles.bytes(grid)));
    assertThat(run.status()).isZero();
    assertThat(run.out().lines())
        .containsExactly(
            "kind=heightmap",
            "width=3",
            "height=2",
            "min=1.5",
            "max=8.5",
            "mean=4",
            "nodata=1",
            "top_left=nodata",
            "max_at=1,1",
            "cell_width=30",
            "cell_depth=30",
            "cellsize=30",
            "summary=3 × 2 samples, heights from 1.5 to 8.5, cells of 30 × 30;"
                + " 1 no-data sample filled.");
  }

  @Test
  void takesGrayPngsAsHeightmapsAndFindsTheFirstPeakDespiteInterlacing() throws IOException {
    Path png = file("a.png", TestFiles.gray16Png(3, true, 7, 65535, 65535, 0, 1, 2));
    JsonObject facts =
        JsonParser.parseString(Run.of("info", png, "--json").out()).getAsJsonObject();
    assertThat(facts.get("kind").getAsString()).isEqualTo("heightmap");
    assertThat(facts.get("max").getAsInt()).isEqualTo(65535);
    assertThat(facts.get("max_at")).hasToString("[1,0]");
    assertThat(facts.get("bit_depth").getAsInt()).isEqualTo(16);
  }

  @Test
  void takesColorPngsAsTexturesUnlessToldOtherwise() throws IOException {
    Path png = file("a.png", colorPng());
    assertThat(Run.of("info", png).out().lines())
        .contains("kind=texture", "min=10", "max=200", "mean_rgba=57.5,20,40,128")
        .contains("bit_depth=8", "colour_type=6", "interlaced=1");
    assertThat(Run.of("info", png, "--as", "Heightmap").out()).contains("kind=heightmap", "luma");
  }

  @Test
  void givesTheRawValuesOfGrayJpegs() throws IOException {
    String json = Run.of("info", file("a.jpg", grayJpeg()), "--json").out();
    JsonObject facts = JsonParser.parseString(json).getAsJsonObject();
    assertThat(facts.get("width").getAsInt()).isEqualTo(64);
    assertThat(facts.getAsJsonArray("mean_rgba").get(1).getAsDouble()).isCloseTo(100, within(1.0));
  }

  @Test
  void printsTheFactsOfMeshesAndLooksForTheirLibraries() throws IOException {
    String text = "mtllib a.mtl b.mtl\nv 1 1 5\nv 4 1 5\nv 4 3 5\nv 1 3 5\nv 9 9 9\nf 1 2 3 4\n";
    Path obj = file("a.obj", TestFiles.bytes(text));
    assertThat(Run.of("info", obj).out().lines())
        .contains("kind=mesh", "triangles=2", "faces=1", "min=1,1,5", "max=4,3,5", "area=6")
        .contains("mtl=missing");
    file("a.mtl", new byte[0]);
    assertThat(Run.of("info", obj).out().lines()).contains("mtl=partly");
    file("b.mtl", new byte[0]);
    assertThat(Run.of("info", obj).out().lines()).contains("mtl=present");
  }

  @Test
  void refusesBrokenTextures() throws IOException {
    byte[] jpeg = grayJpeg();
    Run.of("info", file("a.jpg", Arrays.copyOf(jpeg, jpeg.length - 100)))
        .assertRefused("a.jpg is cut short");
    Run.of("info", file("b.jpg", Arrays.copyOf(jpeg, 30))).assertRefused("b.jpg is a JPEG image");
    Run.of("info", file("c.png", TestFiles.png(9000, 1, 8, 2))).assertRefused("limit is 8192");
    Run.of("info", file("d.png", TestFiles.bytes("1,2")), "--as", "texture")
        .assertRefused("d.png is neither a PNG nor a JPEG");
  }

  @Test
  void refusesOtherKindsAndBrokenHeightmaps() throws IOException {
    Path table = file("a.csv", TestFiles.bytes("1,2\n3,x\n"));
    Run.of("info", table).assertRefused("a.csv, line 2, column 2");
    Run.of("info", table, "--as", "spectrum").assertRefused("has no table of wavelengths");
    Run.of("info", table, "--as", "movie").assertRefused("--as takes", "\"movie\"");
    Run.of("info", file("a.OBJ", new byte[1])).assertRefused("a.OBJ is not an OBJ file");
    Run.of("info", folder.resolve("none.png")).assertRefused("none.png", "no such file");
  }
}
