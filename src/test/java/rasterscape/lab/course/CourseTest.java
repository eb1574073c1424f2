package rasterscape.lab.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.lab.Lab;
import rasterscape.scene.Scenes;
import rasterscape.settings.Preset;
import rasterscape.settings.RandomValues;
import rasterscape.settings.Schema;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

class CourseTest {
  @Test
  void theDefaultIsTheFirstPresetOfTheTerrainLab() {
    assertThat(Scenes.settings("").query()).isEqualTo("v=1&lab=terrain&preset=landscape");
  }

  @Test
  void thePresetComesFirstWhereverItIsWritten() {
    Settings settings = Scenes.settings("lod=3&preset=classic&lab=Terrain");
    assertThat(settings.text("lod")).isEqualTo("3");
    assertThat(settings.text("shape")).isEqualTo("random");
  }

  @Test
  void aLinkCarriesOnlyWhatDiffersFromThePreset() {
    assertThat(
            Scenes.settings(
                    "preset=classic&lod=0.0&grid=100&eye=( 0, 20.50, 6e1 )&View=DEPTH&cull=false")
                .query())
        .isEqualTo("v=1&lab=terrain&preset=classic&eye=0,20.5,60&cull=off&view=depth");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          view=wirefram | view cannot be "wirefram". It takes color, depth, normals, wireframe or triangles. Did you
          preset=clasic | It takes landscape, classic, plain or endless. Did you mean classic?
          lab=terain    | Did you mean terrain?
          shadng=flat   | The terrain lab has no setting "shadng". Did you mean shading?
          grid=2.5      | It takes a whole number from 1 to 4096.
          grid=1e9      | It takes a whole number from 1 to 4096.
          near=NaN      | near cannot be "NaN"
          eye=1,2       | It takes three numbers
          eye=1,2,1e400 | It takes three numbers
          color=green   | It takes a color like ff8800
          cull=maybe    | It takes on or off.
          controls=fog  | no setting "fog". Did you mean fov?
          fvo=30        | no setting "fvo". Did you mean fov?
          v=2           | This link has version "2"
          """)
  void aBadValueIsNamedAndTheRestApplies(String bad, String message) {
    Course.Reading reading = Course.read(bad + "&fov=70");
    assertThat(reading.problems()).singleElement().asString().contains(message);
    assertThat(reading.settings().query()).isEqualTo("v=1&lab=terrain&preset=landscape&fov=70");
  }

  @Test
  void aPresetStartsAfreshButKeepsTheViewersSettingsAndFiles() {
    Settings before = Scenes.settings("fov=70&theme=dark&antialias=off&heightmap=a.png");
    assertThat(Course.apply(before, Map.of("preset", "classic")).settings().query())
        .isEqualTo("v=1&lab=terrain&preset=classic&heightmap=a.png&antialias=off&theme=dark");
  }

  @Property
  void everySettingSurvivesItsLink(@ForAll long seed) {
    Random random = new Random(seed);
    Schema schema = Course.labs().get(random.nextInt(Course.labs().size())).schema();
    Settings settings =
        Settings.of(schema, schema.presets().get(random.nextInt(schema.presets().size())));
    for (Setting<?> setting : schema.settings()) {
      settings =
          random.nextBoolean()
              ? settings.withText(setting, RandomValues.text(setting, random))
              : settings;
    }
    Settings restored = Scenes.settings("https://example.org/?" + settings.query());
    for (Setting<?> setting : schema.settings()) {
      assertThat(restored.text(setting)).as(setting.name()).isEqualTo(settings.text(setting));
    }
    assertThat(restored.query()).isEqualTo(settings.query());
  }

  @Test
  void everyDeclarationIsWellFormed() {
    for (Lab lab : Course.labs()) {
      Schema schema = lab.schema();
      assertThat(schema.settings())
          .extracting(Setting::name)
          .doesNotHaveDuplicates()
          .allMatch(name -> name.matches("[a-z]+(-([a-z]+|[0-9]+))*"));
      for (Preset preset : schema.presets()) {
        Settings settings = Settings.of(schema, preset);
        assertThat(schema.settings()).containsAll(preset.controls());
        for (Setting<?> setting : schema.settings()) {
          assertThat(
                  Scenes.settings(
                          settings.query() + "&" + setting.name() + "=" + settings.text(setting))
                      .query())
              .isEqualTo(settings.query());
        }
      }
    }
  }
}
