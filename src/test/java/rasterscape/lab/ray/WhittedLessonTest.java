package rasterscape.lab.ray;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.explain.Account;
import rasterscape.format.MemoryHost;
import rasterscape.format.Model;
import rasterscape.lab.Figure;
import rasterscape.lab.Readout;
import rasterscape.lab.Studio;
import rasterscape.lab.course.Course;
import rasterscape.lab.lesson.Exhibit;
import rasterscape.lab.lesson.Shown;
import rasterscape.ray.TracedRay;
import rasterscape.ray.Traces;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.settings.Attachment;
import rasterscape.settings.Settings;

/** The tree on show is that of the very pixel that was pressed. */
class WhittedLessonTest {
  private static final String WHITTED = "lab=ray&preset=whitted";

  @Test
  void opensWithARayThroughTheGlass() {
    assertThat(Lists.map(table(Shown.of(WHITTED).readouts()).rows(), WhittedLessonTest::words))
        .startsWith("eye glass sphere")
        .contains("refracted glass sphere", "refracted plane", "shadow light");
  }

  @Test
  void aLoadedModelIsTracedInTheBallsPlace() {
    byte[] wall =
        "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1 2 3 4".getBytes(StandardCharsets.UTF_8);
    Model model = Model.read("a.obj", wall, new MemoryHost()).finish();
    Settings settings =
        Scenes.settings(WHITTED + "&model-finish=metal&eye=0.75,1,5&target=0.75,1,0&sight=0,0");
    Scene scene =
        Course.labOf(settings)
            .openStudio()
            .scene(settings.with(Exhibit.MODEL, new Attachment<>("", "a.obj", model)), 202, 101)
            .panes()
            .get(1)
            .scene();
    List<TracedRay> rays = new ArrayList<>();
    Traces.tracer(scene).light(scene.width() / 2, 50, 1, rays);

    // The ball's center is at z = 1.1, and so is the flat model.
    assertThat(rays.get(0).end(99).z).isCloseTo(1.1, within(1e-9));
    assertThat(rays.get(0).children)
        .anyMatch(ray -> ray.kind == TracedRay.Kind.REFLECTED && ray.direction.z() > 0.99);
  }

  @ParameterizedTest
  @CsvSource({"900,500,1,300,270", "615,640,2,701,333", "390,300,3,17,440", "1920,1080,1,949,0"})
  void aPressListsThatPixel(int width, int height, int density, int x, int y) {
    Settings settings = Scenes.settings(WHITTED);
    Studio studio = Course.labOf(settings).openStudio();
    Figure figure = studio.figure(settings, width, height, density);
    Vector2d press =
        figure.diagram().area().at((x + 0.9) / width / density, (y + 0.1) / height / density);
    settings = Scenes.settings(figure.handles().get(0).move().to(settings, press).query());
    studio.figure(settings, width, height, density);
    Scene scene = studio.scene(settings, width * density, height * density);

    List<Readout> readouts = studio.readouts(settings);
    assertThat(table(readouts).label()).isEqualTo("Rays of pixel " + x + ", " + y);
    String bytes = Decimals.tuple(Lists.ofRgb(Account.of(scene, 8, x, y).trace().rgb()));
    assertThat(readouts).contains(new Readout.Text("Pixel, in sRGB", bytes));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "&samples=9", "&shadows=off", "&depth=12&refractive-index=2.5"})
  void theListAddsUpToTheSum(String changes) {
    Shown shown = Shown.of(WHITTED + changes);
    List<Readout.Row> rows = table(shown.readouts()).rows();
    boolean hasRest = shown.readouts().stream().anyMatch(r -> r.label().equals("All other rays"));
    double red =
        rows.stream().mapToDouble(row -> Double.parseDouble(row.cells().get(3).text())).sum()
            + (hasRest ? red(shown.text("All other rays")) : 0);
    assertThat(red).isCloseTo(red(shown.text("Sum")), within(0.0005 * (rows.size() + 2)));
  }

  @Test
  void theInspectorsPixelComesFirst() {
    assertThat(table(Shown.of(WHITTED + "&pixel=40,400").readouts()).label()).endsWith(" 40, 400");
  }

  private static double red(String tuple) {
    return Double.parseDouble(tuple.substring(1, tuple.indexOf(',')));
  }

  private static Readout.Table table(List<Readout> readouts) {
    return (Readout.Table) readouts.get(0);
  }

  private static String words(Readout.Row row) {
    return row.cells().get(0).text() + " " + row.cells().get(2).text();
  }
}
