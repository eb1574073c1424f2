package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rasterscape.base.BadInputException;
import rasterscape.base.Task;
import rasterscape.format.FileHost;
import rasterscape.format.Model;
import rasterscape.image.Image;
import rasterscape.lab.lesson.Exhibit;
import rasterscape.scene.Scenes;
import rasterscape.settings.Attachment;
import rasterscape.settings.Settings;

/** An OBJ file and its libraries, by name, to be read both by a page and on the JVM. */
record DroppedModel(String name, Map<String, byte[]> files) implements FileHost {
  /** From here no sample is seen edge-on, and antialiasing gives even a flat one several shades. */
  static final String SCENE = "lab=shading&preset=model&antialias=on&eye=-2.5,2,3.5&fov=42";

  private static final String LOAD =
      """
      async (element, files) => {
        await element.load(Object.entries(files).map(([name, base64]) =>
            new File([Uint8Array.from(atob(base64), c => c.charCodeAt(0))], name)));
      }
      """;

  /** The page has to draw as many triangles, and the same picture, as the JVM does. */
  void assertReadAlike(Tab tab) {
    Map<String, String> encoded = new HashMap<>();
    files.forEach((file, bytes) -> encoded.put(file, Base64.getEncoder().encodeToString(bytes)));
    tab.call(LOAD, encoded);
    Model model = Model.read(name, files.get(name), this).finish();
    Settings settings =
        Scenes.settings(tab.link()).with(Exhibit.MODEL, new Attachment<>("", name, model));
    assertThat(tab.stats().triangles()).isEqualTo(model.file().counts().triangles());
    Agreement.of(tab, settings).check();
  }

  @Override
  public List<String> offered() {
    return List.copyOf(files.keySet());
  }

  @Override
  public Task<byte[]> fetch(String path) {
    if (!files.containsKey(path)) {
      throw new BadInputException(path + " is missing.");
    }
    return Task.done(files.get(path));
  }

  @Override
  public Task<Image> decodeJpeg(String fileName, byte[] bytes) {
    throw new AssertionError("No image was dropped, but " + fileName + " is to be decoded");
  }

  @Override
  public boolean allowsTexture(int side) {
    return true;
  }
}
