package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.WaitForSelectorState;
import rasterscape.format.Heightmap;
import rasterscape.format.Heightmaps;
import rasterscape.format.MemoryHost;
import rasterscape.format.TextureFile;
import rasterscape.lab.course.Course;
import rasterscape.lab.lesson.OwnTexture;
import rasterscape.lab.terrain.TerrainSettings;
import rasterscape.scene.Scenes;
import rasterscape.settings.Attachment;
import rasterscape.settings.Settings;

/** Holds the readers as compiled for the browser to the same readers on the JVM. */
abstract class ReaderTest extends PageTest {
  /** A broad highlight gives even a flat ramp many shades to compare. */
  private static final String SCENE = "preset=plain&antialias=off&specular=0.5&shininess=2";

  /** Resolves to null, or to the message with which the element refuses the file. */
  private static final String LOAD =
      """
      async (element, name) => {
        const file = new File([await (await fetch('upload')).blob()], name);
        return element.load([file]).then(() => null, refusal => refusal.message);
      }
      """;

  final Tab openViewer() {
    return newTab(WINDOW).open(SCENE);
  }

  /** The page has to report what the JVM read, and draw what the rasterizer draws from that. */
  final void assertReadAlike(Tab tab, String name, byte[] bytes) {
    assertThat(load(tab, name, bytes)).as("the refusal of %s", name).isNull();
    Heightmap map = Heightmaps.read(name, bytes).finish();
    tab.element().getByText(map.summary()).first().waitFor(attached());

    Settings settings =
        Course.read(SCENE)
            .settings()
            .with(TerrainSettings.HEIGHTMAP, new Attachment<>("", name, map));
    Agreement.of(tab, Course.labOf(settings).fit(settings)).check();
  }

  final Tab openPanorama() {
    return newTab(WINDOW).open("lab=texture&preset=environment&antialias=off");
  }

  /** The page has to give the JVM's notices, and draw the surroundings as the JVM does. */
  final void assertPanoramaAlike(Tab tab, String name, byte[] bytes) {
    assertThat(load(tab, name, bytes)).as("the refusal of %s", name).isNull();
    TextureFile file = TextureFile.read(name, bytes, new MemoryHost()).finish();
    file.notices().forEach(notice -> tab.element().getByText(notice).first().waitFor(attached()));
    Settings settings =
        Scenes.settings(tab.link()).with(OwnTexture.TEXTURE, new Attachment<>("", name, file));
    Agreement.of(tab, settings).check();
  }

  /** Gives the element a file, and returns its refusal or null. */
  final String load(Tab tab, String name, byte[] bytes) {
    serve("upload", bytes);
    return (String) tab.call(LOAD, name);
  }

  private static Locator.WaitForOptions attached() {
    return new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED);
  }
}
