package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rasterscape.base.Json;
import rasterscape.cli.Loaded;
import rasterscape.format.TestFiles;
import rasterscape.format.TestJpegs;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;
import rasterscape.settings.Query;

/** The learner's own models and images, in the page. */
class OwnFilesIT extends PageTest {
  private static final String SCENE = "lab=shading&preset=editor&antialias=off";
  private static final String CLOTHED = "mtllib Tent.mtl\nusemtl cloth\n" + TENT;
  private static final String CLOTH = "newmtl cloth\nmap_Kd .\\maps\\red #1.jpg\n";
  private static final byte[] JPEG = TestJpegs.quarters(64, 32, 1);

  @TempDir private Path folder;

  @Test
  void aModelComesWithItsCompanionsByEveryWay() throws IOException {
    write("Tent.mtl", TestFiles.bytes(CLOTH));
    write("maps/red #1.jpg", JPEG);
    Path obj = write("tent.obj", TestFiles.bytes(CLOTHED));

    // Linked.
    Tab tab = newTab(WINDOW).open(SCENE + "&model=models/tent.obj");
    Agreement linked = Agreement.of(tab, Loaded.settings(SCENE, "model", obj));
    linked.check();
    assertThat(part(tab, ".hints").innerText()).isEmpty();

    // Dropped piece by piece, on a preset that shows no model.
    tab.set(Map.of("lab", "raster"));
    load(tab, Map.of("TENT.MTL", TestFiles.bytes(CLOTH), "tent.obj", TestFiles.bytes(CLOTHED)));
    assertThat(tab.link()).contains("lab=shading");
    tab.set(Query.parse(SCENE));
    assertThat(part(tab, ".hints").innerText()).contains("red #1.jpg is missing");
    load(tab, Map.of("Red #1.JPG", JPEG));
    assertShows(tab, linked.gpu());

    assertThatThrownBy(() -> load(tab, Map.of("bad.obj", TestFiles.bytes("v 0 0 0\nf 1 2 3\n"))))
        .hasMessageContaining("bad.obj, line 2");
    assertShows(tab, linked.gpu());

    // As a folder, picked and then dropped.
    tab.set(Map.of("model", "", "controls", "model"));
    tab.page().waitForFileChooser(() -> button(tab, "Folder").click()).setFiles(folder);
    part(tab, ".loaded:has-text('tent.obj')").waitFor();
    assertShows(tab, linked.gpu());
    tab.set("model", "");
    drop(tab, folder);
    part(tab, ".loaded:has-text('tent.obj')").waitFor();
    assertShows(tab, linked.gpu());

    // Canceled from the keyboard, while its server keeps a companion waiting.
    List<Route> held = new ArrayList<>();
    tab.page().route("**/Tent.mtl", held::add);
    tab.call("e => { window.ending = e.set({model: 'models/tent.obj'}).catch(x => x.message); }");
    tab.page().waitForCondition(() -> !held.isEmpty());
    button(tab, "Cancel").waitFor();
    button(tab, "Cancel").press("Enter");
    assertThat(tab.call("() => window.ending")).isEqualTo("Reading tent.obj was canceled.");
    assertThat(part(tab, ".progress").isHidden()).isTrue();
    assertThat(tab.get("model")).isEmpty();
    assertShows(tab, linked.gpu());

    tab.set(Map.of("lab", "raster", "controls", "", "ui", "compact"));
    assertThatThrownBy(() -> load(tab, Map.of("tent.obj", TestFiles.bytes(TENT))))
        .hasMessageContaining("It belongs in");
  }

  @Test
  void anImageIsTheJvmsAndIsScaledDownIfTheGpuNeedsIt() throws IOException {
    // Stands for a GPU with the smallest textures that WebGL 2 allows.
    String smallGpu =
        """
        const {prototype} = WebGL2RenderingContext, {getParameter} = prototype;
        prototype.getParameter = function(name) {
          return name === this.MAX_TEXTURE_SIZE ? 2048 : getParameter.call(this, name);
        };
        """;
    Tab tab = newTab(WINDOW).withInitScript(smallGpu).open(SCENE);
    // The last is large enough to be taken over in two bands.
    for (int orientation : new int[] {2, 7, 6}) {
      int side = orientation == 6 ? 1024 : 128;
      byte[] jpeg = TestJpegs.quarters(side, side * 3 / 4, orientation);
      load(tab, Map.of("photo.jpg", jpeg));
      Agreement.of(tab, Loaded.settings(SCENE, "texture", write("photo.jpg", jpeg))).check();
    }
    assertThatThrownBy(() -> load(tab, Map.of("cut.jpg", Arrays.copyOf(JPEG, JPEG.length - 30))))
        .hasMessageContaining("cut short");

    load(tab, Map.of("wide.png", TestFiles.gray16Png(5000, false, new int[5000 * 8])));
    assertThat(part(tab, ".hints").innerText()).contains("5000 × 8", "scaled down to 1250 × 2");
  }

  /** Puts a file in the folder, and on the server. */
  private Path write(String path, byte[] bytes) throws IOException {
    serve("models/" + path, bytes);
    Files.createDirectories(folder.resolve(path).getParent());
    return Files.write(folder.resolve(path), bytes);
  }

  private static void load(Tab tab, Map<String, byte[]> files) {
    Map<String, String> encoded = new HashMap<>();
    files.forEach((name, bytes) -> encoded.put(name, Base64.getEncoder().encodeToString(bytes)));
    tab.call(
        "(e, files) => e.load(Object.entries(files).map(([name, base64]) =>"
            + " new File([Uint8Array.from(atob(base64), c => c.charCodeAt(0))], name)))",
        encoded);
  }

  /** A real drag from the disk: a script cannot make one with a folder in it. */
  private static void drop(Tab tab, Path path) {
    Map<String, Object> data =
        Map.of("items", List.of(), "files", List.of(path.toString()), "dragOperationsMask", 1);
    CDPSession devTools = devTools(tab);
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      send(
          devTools,
          "Input.dispatchDragEvent",
          Json.write(Map.of("type", type, "x", 200, "y", 200, "data", data)));
    }
  }

  private static void assertShows(Tab tab, Image expected) {
    assertThat(
            new ImageDifference(tab.capture(expected.width(), expected.height()), expected)
                .largest())
        .isZero();
  }
}
