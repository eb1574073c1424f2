package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.Hash;
import rasterscape.format.Heightmap;
import rasterscape.format.Heightmaps;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.course.Course;
import rasterscape.lab.terrain.TerrainSettings;
import rasterscape.scene.Scenes;
import rasterscape.settings.Attachment;
import rasterscape.settings.Query;
import rasterscape.settings.RandomValues;
import rasterscape.settings.Schema;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** Links, the example course page and the type declarations, as the built site has them. */
class LinksIT extends PageTest {
  private static final String MAP = "höhe 1.pgm";

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void everySettingSurvivesLinkToPageToLink(int seed) {
    Random random = new Random(Hash.hash(seed));
    Schema schema = Course.labs().get(0).schema();
    Settings settings = Settings.of(schema, schema.presets().get(seed % schema.presets().size()));
    for (Setting<?> setting : schema.settings()) {
      settings = settings.withText(setting, RandomValues.text(setting, random));
    }
    // A tour would move the camera, and the test is quicker with a real file for the ground.
    serve(MAP, HILL);
    settings = withMapRead(settings.with(CameraSettings.TOUR, false));

    Tab tab = newTab(Device.sized(700, 400)).open(settings.query());
    assertThat(Query.parse(tab.link())).containsEntry("heightmap", MAP);
    Settings back = withMapRead(Scenes.settings(tab.link()));
    for (Setting<?> setting : schema.settings()) {
      assertThat(tab.get(setting.name())).as(setting.name()).isEqualTo(settings.text(setting));
      assertThat(back.text(setting)).as(setting.name()).isEqualTo(settings.text(setting));
    }
  }

  /** A link leaves out what its file suggests, so it can only be made and read with the file. */
  private static Settings withMapRead(Settings settings) {
    Heightmap map = Heightmaps.read(MAP, HILL.getBytes(StandardCharsets.UTF_8)).finish();
    return Course.labOf(settings)
        .fit(settings.with(TerrainSettings.HEIGHTMAP, new Attachment<>(MAP, MAP, map)));
  }

  @Test
  void theExampleCoursePageDrawsItsThreeFigures() {
    Tab tab = newTab(WINDOW).visit("example.html");
    for (int figure = 0; figure < 2; figure++) {
      tab.page().locator("raster-scape").nth(figure).scrollIntoViewIfNeeded();
      Object triangles =
          tab.page()
              .locator("raster-scape")
              .nth(figure)
              .evaluate("async e => (await e.ready, e.stats.triangles)");
      assertThat((Integer) triangles).isGreaterThan(200);
    }
    tab.page().locator("iframe").scrollIntoViewIfNeeded();
    assertThat(tab.page().frameLocator("iframe").getByText("Weights on the screen").textContent())
        .isNotBlank();
  }

  @Test
  void theTypeDeclarationsNameEveryMemberAndEveryKeyOfATrace() throws IOException {
    String names =
        """
        async e => {
          const keys = value => value === null || typeof value !== 'object' ? []
              : Array.isArray(value) ? value.flatMap(keys)
              : Object.entries(value).flatMap(
                  ([key, inner]) => key === 'shading' ? [key] : [key, ...keys(inner)]);
          const members = Object.getOwnPropertyNames(Object.getPrototypeOf(e))
              .filter(name => !/constructor|Callback/.test(name));
          return [...new Set([...members, ...keys({...e.stats}), ...keys(await e.explain(100, 150))])];
        }
        """;
    List<?> used = (List<?>) newTab(Device.sized(200, 200)).open("grid=8&ui=none").call(names);
    String declarations = Files.readString(SITE.resolve("rasterscape.d.ts"));
    assertThat(used)
        .hasSizeGreaterThan(50)
        .allSatisfy(name -> assertThat(declarations).containsPattern("[ {]" + name + "[:(]"));
  }
}
