package rasterscape.lab.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.Task;
import rasterscape.geometry.Box;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;
import rasterscape.lab.Studio;
import rasterscape.lab.course.Course;
import rasterscape.raster.Rasterizer;
import rasterscape.scene.Draw;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.settings.RandomValues;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

class TerrainLabTest {
  private static final String FLAT_FROM_ABOVE =
      "preset=plain&relief=0&eye=0,10,0&target=0,0,0&up=0,0,-1&specular=0";

  @Test
  void classicHas20000FacesWhereverTheCameraLooks() {
    assertThat(Scenes.of("preset=classic", 96, 54).triangleCount()).isEqualTo(20_000);
    assertThat(
            Scenes.of("preset=classic&lod=16&eye=0,900,0&target=0,901,1", 96, 54).triangleCount())
        .isEqualTo(20_000);
  }

  @Test
  void everyFaceOfClassicCanBeSeenInAColorOfItsOwn() {
    // Four pixels to a cell, from straight above.
    String above = "preset=classic&relief=0&eye=0,50,0&target=0,0,0&up=0,0,-1&fov=90&antialias=off";
    assertThat(colors(frame(above + "&view=triangles", 400, 400))).hasSize(20_000);
    // Of 20,000 draws from 2^24 colors, about 12 repeat an earlier one.
    assertThat(colors(frame(above, 400, 400)).size()).isBetween(19_960, 20_000);
  }

  @Test
  void aFrameOfTooManyTrianglesIsSimplifiedAndSaysSo() {
    Settings settings = Scenes.settings("preset=classic&grid=2100&relief=0.01");
    Studio studio = Course.labOf(settings).openStudio();
    assertThat(studio.scene(settings, 96, 54).triangleCount()).isLessThan(2 * 2048 * 2048);
    assertThat(studio.hints(settings))
        .singleElement()
        .asString()
        .contains("8,388,608 triangles", "off by 1 px");
  }

  @Test
  void theSeedAloneDecidesThePicture() {
    assertThat(frame("preset=classic&seed=5", 96, 54).rgba())
        .isEqualTo(frame("preset=classic&seed=5", 96, 54).rgba());
    assertThat(frame("preset=classic&seed=5", 96, 54).rgba())
        .isNotEqualTo(frame("preset=classic&seed=6", 96, 54).rgba());
  }

  @ParameterizedTest
  @CsvSource({"90, 255", "30, 188", "0, 0", "10.3697598, 118"})
  void aFlatFieldFollowsLambertsLaw(String elevation, int code) {
    // The sines are 1, 0.5, 0 and 0.18.
    for (String shading : List.of("flat", "gouraud", "phong")) {
      assertThat(
              colors(
                  frame(
                      FLAT_FROM_ABOVE
                          + "&color=fff&ambient=0&shading="
                          + shading
                          + "&sun-elevation="
                          + elevation,
                      16,
                      9)))
          .containsExactly(code * 0x010101);
    }
  }

  @Test
  void halvingTheLightHalvesTheCodeOnlyWithoutSrgbHandling() {
    String half = FLAT_FROM_ABOVE + "&color=c8c8c8&ambient=0&sun-elevation=90&exposure=-1";
    // Code 200 is 0.5776 in linear light, and half of that is code 146.
    assertThat(colors(frame(half, 16, 9))).containsExactly(146 * 0x010101);
    assertThat(colors(frame(half + "&srgb=off", 16, 9))).containsExactly(100 * 0x010101);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mountains", "hills", "random"})
  void theTerrainFillsTheBoxThatItsSettingsName(String shape) {
    Box box =
        bounds(
            Scenes.of(
                "preset=plain&lod=0&frustum-cull=off&grid=45&extent=30&relief=7&shape=" + shape,
                96,
                54));
    assertThat(box.min.distance(-15, 0, -15)).isLessThan(1e-6);
    assertThat(box.max.distance(15, 7, 15)).isLessThan(1e-6);
  }

  @Test
  void aCellSizeGivesTrueProportionsWithRowZeroToTheNorth() {
    Settings settings =
        Scenes.withMap(
            "preset=plain&lod=0", "ncols 3\nnrows 2\ndx 10\ndy 30\n104 100 100\n100 100 100\n");
    Scene scene = Course.labOf(settings).openStudio().scene(settings, 96, 54);
    // 20 m wide, 30 m deep and 4 m high, at 5 units to the meter.
    assertThat(bounds(scene).max).isEqualTo(new Vector3d(50, 20, 75));
    assertThat(Scenes.corner(scene.draws().get(0), 0, 0)).isEqualTo(new Vector3d(-50, 20, -75));
    assertThat(settings.query()).isEqualTo("v=1&lab=terrain&preset=plain&lod=0");
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 12", "12, 1", "0.01, 0.01", "900, 900"})
  void theCameraFramesALoadedMap(double dx, double dy) {
    Settings settings =
        Scenes.withMap(
            "preset=plain&lod=0&frustum-cull=off",
            "ncols 2\nnrows 2\ndx " + dx + "\ndy " + dy + "\n0 0.3\n0.1 0.2\n");
    Scene scene = Course.labOf(settings).openStudio().scene(settings, 400, 300);
    double farthest = 0;
    for (int corner = 0; corner < 6; corner++) {
      Vector3d ndc =
          Scenes.corner(scene.draws().get(0), corner / 3, corner % 3)
              .mulProject(scene.clipFromView().mul(scene.camera().viewFromWorld()));
      assertThat(ndc.z).isBetween(-1.0, 1.0);
      farthest = Math.max(farthest, Math.max(Math.abs(ndc.x), Math.abs(ndc.y)));
    }
    assertThat(farthest).isBetween(0.6, 1.0);
  }

  @Test
  void aChosenCameraOutranksTheFittedOneUntilAnotherFileComes() {
    Settings settings = Scenes.withMap("eye=1,2,3&relief=4", "1 2\n3 4\n");
    assertThat(settings.text("eye") + " " + settings.text("relief")).isEqualTo("1,2,3 4");
    assertThat(Course.labOf(settings).clearForNewFile(settings).query())
        .isEqualTo("v=1&lab=terrain&preset=landscape");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "depth-test=off",
        "antialias=off",
        "surface=solid",
        "filter=nearest",
        "filter=bilinear",
        "bumps=off",
        "shading=none",
        "shading=flat",
        "shading=gouraud",
        "sun-azimuth=90",
        "sun-elevation=70",
        "shadows=off",
        "sky=off",
        "water=off",
        "water-level=0.3",
        "haze=off",
        "exposure=1",
        "tone=clip",
        "srgb=off",
        "tiles=on",
        "view=depth",
        "view=normals",
        "view=wireframe",
        "view=triangles"
      })
  void everySwitchOfTheLandscapeChangesItsPicture(String change) {
    ImageDifference difference =
        new ImageDifference(frame("grid=64", 96, 54), frame("grid=64&" + change, 96, 54));
    assertThat(difference.countBeyond(2)).isGreaterThan(20);
  }

  @Property(tries = 40)
  void aPictureNeverDependsOnThoseBeforeIt(@ForAll long seed) {
    Random random = new Random(seed);
    Settings settings =
        Scenes.settings(
            "grid=40&preset=" + List.of("landscape", "classic", "plain").get(random.nextInt(3)));
    Studio studio = Course.labOf(settings).openStudio();
    studio.scene(settings, 32, 18);
    for (int step = 0; step < 6; step++) {
      Setting<?> setting =
          settings.schema().settings().get(random.nextInt(settings.schema().settings().size()));
      settings =
          settings
              .withText(setting, RandomValues.text(setting, random))
              .withText(TerrainSettings.GRID, "40");
      // Work that is dropped halfway must leave nothing wrong behind.
      Task<?> work = studio.prepare(settings);
      for (int i = random.nextInt(300); i > 0 && !work.isDone(); i--) {
        work.step();
      }
    }
    assertThat(Rasterizer.render(studio.scene(settings, 32, 18), 8).rgba())
        .isEqualTo(frame(settings.query(), 32, 18).rgba());
  }

  private static Image frame(String query, int width, int height) {
    return Rasterizer.render(Scenes.of(query, width, height), 8);
  }

  private static Set<Integer> colors(Image frame) {
    Set<Integer> colors = new HashSet<>();
    for (int i = 0; i < frame.width() * frame.height(); i++) {
      colors.add(frame.rgb(i % frame.width(), i / frame.width()));
    }
    return colors;
  }

  private static Box bounds(Scene scene) {
    Box box = new Box();
    box.clear();
    for (Draw draw : scene.draws()) {
      Box part = draw.mesh().vertices().bounds();
      box.include(part.min.x, part.min.y, part.min.z);
      box.include(part.max.x, part.max.y, part.max.z);
    }
    return box;
  }
}
