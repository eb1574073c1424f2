package rasterscape.lab.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.Lists;
import rasterscape.cli.Loaded;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Handle;
import rasterscape.lab.course.Course;
import rasterscape.lab.lesson.Exhibit;
import rasterscape.lab.lesson.Shown;
import rasterscape.raster.Tracer;
import rasterscape.scene.Scene;
import rasterscape.settings.Settings;

class MappingLessonTest {
  private static final String MAPPING = "lab=texture&preset=mapping&";
  private static final String CUBE = MAPPING + "shape=cube&eye=0,0,5&";
  private static final String ON_MODEL = "Point on the model";
  private static final String IN_TEXTURE = "Point in the texture";
  private static final String SQUARE = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\n";

  @TempDir Path folder;

  /** The cube's front has u = (x + 1) / 2 and v = (y + 1) / 2, and the grid 64 texels a side. */
  @Test
  void findsTheTexelAndThePointUnderAKnownUv() {
    Shown shown = Shown.of(CUBE + "probe-uv=0.76,0.02");

    assertThat(shown.text("Color")).isEqualTo("texel (48, 1) is (195, 221, 251)");
    assertThat(shown.text("Point")).isEqualTo("(0.52, −0.96, 1)");
    assertThat(shown.numbers("u, v")).containsExactly(new double[] {0.76, 0.02}, within(1e-9));
    assertThat(shown.text("Triangle")).contains("share its uv");
    assertThat(Shown.of(CUBE + "probe-uv=0.76,0.02&probe-point=2,0,0").text("Point"))
        .isEqualTo("(1, −0.96, −0.52)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid", "atlas", "ramp", "wood"})
  void thePictureShowsTheNamedTexelUnderTheProbe(String kind) {
    Shown shown = Shown.of(CUBE + "antialias=off&probe-uv=0.5547,0.5703&texture-kind=" + kind);
    Vector2d at = shown.handle(IN_TEXTURE).box().at(0.5, 0.5);
    Settings settings = shown.settings();
    Scene scene = Course.labOf(settings).openStudio().scene(settings, 900, 500);
    List<Double> drawn = Lists.ofRgb(Tracer.trace(scene, 8, (int) at.x, (int) at.y).rgb());
    String[] named = shown.text("Color").replaceAll(".*\\(|\\)", "").split(", ");

    // The wood is filtered, so it has a little of the texel's neighbors.
    for (int i = 0; i < 3; i++) {
      assertThat(drawn.get(i))
          .isCloseTo(Double.parseDouble(named[i]), within(kind.equals("wood") ? 8.0 : 0));
    }
  }

  @Property(tries = 30)
  void pointingAtTheModelAndAtItsUvGiveOnePoint(@ForAll Exhibit.Shape shape, @ForAll long seed) {
    Random random = new Random(seed);
    Shown start = Shown.of(MAPPING + "shape=" + shape.name().toLowerCase(Locale.ROOT));
    Handle hover = start.handle(ON_MODEL);
    Vector2d place;
    Settings aimed;
    do {
      place = hover.reach().at(random.nextDouble(), random.nextDouble());
      aimed = hover.move().to(start.settings(), place);
    } while (aimed.query().equals(start.settings().query()));
    Shown there = Shown.of(aimed);
    // From the other side the point is out of sight, and has to be found by its uv.
    Shown byUv = Shown.of(aimed.withText(CameraSettings.EYE, "-2,-1.6,-4.4"));

    assertThat(there.handle(ON_MODEL).box().at(0.5, 0.5).distance(place)).isLessThan(0.05);
    assertThat(point(byUv).distance(point(there))).isLessThan(0.004);
  }

  @Test
  void oppositeFacesOfTheDieAddUpToSeven() {
    for (int pips = 1; pips <= 3; pips++) {
      Vector3d sum = new Vector3d();
      for (int face : new int[] {pips, 7 - pips}) {
        Vector2d uv = Patterns.onIsland(face, 0.5, 0.5);
        Shown shown = Shown.of(MAPPING + "texture-kind=atlas&probe-uv=" + uv.x + "," + uv.y);
        assertThat(shown.text("Color").endsWith("(32, 36, 44)")).isEqualTo(face % 2 == 1);
        assertThat(point(shown).length()).isEqualTo(1);
        sum.add(point(shown));
      }
      assertThat(sum.length()).isZero();
    }
    assertThat(Shown.of(MAPPING + "texture-kind=atlas&probe-uv=0.5,0.05").text("Triangle"))
        .startsWith("none");
  }

  @Test
  void theRampGoesByHeightAndTheWoodByPosition() {
    Shown ramp = Shown.of(CUBE + "texture-kind=ramp&probe-uv=0.8,0");
    assertThat(ramp.text("Point")).isEqualTo("(0, 0.6, 1)");
    assertThat(ramp.text("Color")).startsWith("texel (12) ");

    Shown wood = Shown.of(CUBE + "texture-kind=wood&probe-uv=0.3,0.6").drag(ON_MODEL, 1, 0);
    Vector3d point = point(wood);
    assertThat(wood.numbers("u, v, w"))
        .containsExactly(new double[] {(point.x + 1) / 2, (point.y + 1) / 2, 1}, within(1e-3));
    assertThat(wood.settings().text("slice")).isEqualTo("1");
    assertThat(wood.drag("Slice", 0, 1000).text("Color")).contains(", 0) is");
  }

  @Test
  void uvsPastOneAreFoundOnTheRepeatingTexture() throws IOException {
    Shown shown =
        model(SQUARE + "vt 2 2\nvt 3 2\nvt 3 3\nvt 2 3\nf 1/1 2/2 3/3 4/4\n", "probe-uv=0.75,0.25");

    assertThat(shown.hints()).isEmpty();
    assertThat(shown.text("Point")).isEqualTo("(0.5, −0.5, 0)");
    assertThat(shown.numbers("u, v")).containsExactly(2.75, 2.25);
  }

  @Test
  void aModelWithoutUvsGetsAHintUnlessItNeedsNone() throws IOException {
    String bare = SQUARE + "f 1 2 3 4\n";

    assertThat(model(bare, "").hints()).singleElement().asString().contains("no uvs");
    assertThat(model(bare, "").drag(ON_MODEL, 5, 5).text("Color")).startsWith("texel (0, 0)");
    assertThat(model(bare, "texture-kind=ramp").hints()).isEmpty();
    assertThat(model(bare, "texture-kind=wood").hints()).isEmpty();
  }

  @Test
  void theLayoutOfALargeModelIsCappedAndSaysSo() throws IOException {
    Shown shown = model(SQUARE + "vt 0 0\nvt 1 0\nvt 1 1\n" + "f 1/1 2/2 3/3\n".repeat(28_000), "");

    assertThat(shown.text("Layout")).isEqualTo("a sample of 28,000 triangles");
    assertThat(shown.figure().svg().document("", 900, 500).chars().filter(c -> c == 'Z').count())
        .isBetween(7000L, 7030L);
  }

  private Shown model(String obj, String query) throws IOException {
    Path file = Files.writeString(folder.resolve("model.obj"), obj);
    return Shown.of(Loaded.settings(MAPPING + query, "model", file));
  }

  private static Vector3d point(Shown shown) {
    String[] parts = shown.text("Point").replace('−', '-').replaceAll("[()]", "").split(", ");
    return new Vector3d(Arrays.stream(parts).mapToDouble(Double::parseDouble).toArray());
  }
}
