package rasterscape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rasterscape.format.TestJpegs;
import rasterscape.image.Image;
import rasterscape.settings.Query;

class OwnFilesTest {
  private static final String SQUARE =
      """
      mtllib Wall.MTL
      usemtl brick
      v -1 -1 0
      v 1 -1 0
      v 1 1 0
      v -1 1 0
      vt 0 0
      vt 1 0
      vt 1 1
      vt 0 1
      f 1/1 2/2 3/3 4/4
      """;

  @TempDir private Path folder;
  private Path output;
  private String query;

  @BeforeEach
  void writeModel() throws IOException {
    output = folder.resolve("out.png");
    Path model = Files.writeString(folder.resolve("wall.obj"), SQUARE);
    Files.writeString(folder.resolve("wall.mtl"), "newmtl brick\nmap_Kd C:\\Me\\Red Brick.JPG\n");
    query = "lab=shading&preset=editor&eye=0,0,4&target=0,0,0&model=" + Query.encode("" + model);
  }

  @Test
  void aTextureIsFoundInASubfolderAndStandsUpright() throws IOException {
    Path maps = Files.createDirectory(folder.resolve("maps"));
    Files.write(maps.resolve("red brick.jpg"), TestJpegs.quarters(64, 64, 1));

    Run run = Run.of("render", query, "-o", output, "--size", "90x50");
    assertThat(run.status()).isZero();
    assertThat(run.err()).doesNotContain("Cannot read");
    Image image = ImageFiles.read(output);
    assertThat(image.channel(40, 20, 0))
        .as("red at the top left")
        .isGreaterThan(2 * image.channel(40, 20, 2));
    assertThat(image.channel(40, 30, 2))
        .as("blue below it")
        .isGreaterThan(2 * image.channel(40, 30, 0));
  }

  @Test
  void aMissingTextureIsANoteAndAPresentOneIsNeverOverwritten() throws IOException {
    for (Run run :
        List.of(
            Run.of("render", query, "-o", output, "--size", "9x5"),
            Run.of("explain", query, "--pixel", "4,2", "--size", "9x5", "--json"))) {
      assertThat(run.status()).isZero();
      assertThat(run.err()).containsOnlyOnce("Note: Cannot read").contains("Red Brick.JPG");
    }
    Files.writeString(folder.resolve("wall.mtl"), "newmtl brick\nmap_Kd out.png\n");
    Run.of("render", query, "-o", output).assertRefused("out.png", "also an input");
  }

  @Test
  void aBrokenModelOrImageIsRefused() throws IOException {
    Path model = Files.writeString(folder.resolve("wall.obj"), SQUARE + "f 1 2 9\n");
    Run.of("render", query, "-o", output).assertRefused("wall.obj, line 12");
    Run.of("render", "lab=shading&texture=" + Query.encode("" + model), "-o", output)
        .assertRefused("wall.obj is neither a PNG nor a JPEG");
  }
}
