package rasterscape.lab.shading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import rasterscape.base.Lists;
import rasterscape.format.MemoryHost;
import rasterscape.format.Model;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.GlCalls;
import rasterscape.lab.Readout;
import rasterscape.lab.course.Course;
import rasterscape.lab.lesson.Exhibit;
import rasterscape.lab.lesson.Shown;
import rasterscape.scene.Scenes;
import rasterscape.settings.Attachment;
import rasterscape.settings.Settings;

class ModelLessonTest {
  private static final String LESSON = "lab=shading&preset=model";

  /** A square of 4 by 2 far from the origin, and a triangle of another material. */
  private static final String OBJ =
      """
      v 1000000 0 0
      v 1000004 0 0
      v 1000004 2 0
      v 1000000 2 0
      v 1000002 -2 0
      usemtl square
      f 1 2 3
      f 1 3 4
      usemtl tip
      f 1 5 2
      """;

  private record Named(String function, String arguments) implements GlCalls.Call {}

  /** 24 vertices of 15 floats and 36 indices, against 36 such vertices. */
  @Test
  void countsTheBytesOfACube() {
    Shown cube = Shown.of(LESSON + "&shape=cube");
    assertThat(cube.text("Triangles")).isEqualTo("12");
    assertThat(cube.text("Vertices")).isEqualTo("24");
    assertThat(cube.text("Bounds")).isEqualTo("(−1, −1, −1) to (1, 1, 1)");
    assertThat(cube.text("Buffers")).isEqualTo("1,584 bytes");
    assertThat(cube.text("Indexing saves")).isEqualTo("576 bytes");
  }

  @Test
  void showsTheBuffersOfAModel() {
    Shown shown = own("&triangle=1");
    assertThat(shown.text("Bounds")).isEqualTo("(1000000, −2, 0) to (1000004, 2, 0)");
    assertThat(shown.text("Indexing saves")).isEqualTo(2 * 24 - 9 * 4 + " bytes");
    assertThat(rows(shown, "Index buffer 1 of 2")).containsExactly("0: 0 1 2", "1* 0 2 3");
    assertThat(rows(shown, "Vertex buffer"))
        .containsExactly(
            "0* −1.000 0.000 0.000 0.00 0.00 1.00",
            "1: 1.000 0.000 0.000 0.00 0.00 1.00",
            "2* 1.000 1.000 0.000 0.00 0.00 1.00",
            "3* −1.000 1.000 0.000 0.00 0.00 1.00");
  }

  @Test
  void theViewIsFittedToTheModelUnlessOneIsChosen() {
    Settings fitted = Course.labOf(own("").settings()).fit(own("").settings());
    double distance = fitted.get(CameraSettings.EYE).length();

    // The model's corners lie √2 from its center.
    assertThat(distance * Math.sin(Math.toRadians(fitted.get(CameraSettings.FOV) / 2)))
        .isBetween(Math.sqrt(2), 1.1 * Math.sqrt(2));
    assertThat(Course.labOf(fitted).fit(own("&fov=70").settings()).text("fov")).isEqualTo("70");
  }

  @Test
  void countsTrianglesThroughThePartsAndThenStartsOver() {
    assertThat(rows(own("&triangle=2"), "Index buffer 2 of 2")).containsExactly("2* 0 1 2");
    assertThat(own("&triangle=5").readouts()).isEqualTo(own("&triangle=2").readouts());
  }

  @Test
  void theKnobChoosesTheTriangleThatIsSeen() {
    Shown shown = own("&triangle=0&eye=0,0,4");
    assertThat(shown.drag("Triangle", -50, 110).settings().text("triangle")).isEqualTo("2");
    assertThat(shown.drag("Triangle", -110, -60).settings().text("triangle")).isEqualTo("1");
    assertThat(shown.drag("Triangle", 350, 0).settings().text("triangle")).isEqualTo("0");
  }

  @Test
  void foldsLongRunsAndLongLists() {
    List<Named> calls = new ArrayList<>(Collections.nCopies(512, new Named("createBuffer", "")));
    for (int i = 0; i < 500; i++) {
      calls.add(new Named("uniform1i", "uFirstTriangle, " + i));
      calls.add(new Named("drawArrays", "TRIANGLES, 0, 3"));
    }
    Readout.Log log = GlCalls.log(calls);
    assertThat(log.label()).startsWith("1,512 GL calls");
    assertThat(log.lines())
        .hasSize(401)
        .startsWith("createBuffer()", "… 511 more of createBuffer", "uniform1i(uFirstTriangle, 0)")
        .endsWith("… 602 more calls");
  }

  private static Shown own(String query) {
    Model model =
        Model.read("a.obj", OBJ.getBytes(StandardCharsets.UTF_8), new MemoryHost()).finish();
    return Shown.of(
        Scenes.settings(LESSON + query).with(Exhibit.MODEL, new Attachment<>("", "a.obj", model)));
  }

  /** Each row's number, a star if it is marked, and its cells. */
  private static List<String> rows(Shown shown, String label) {
    Readout table =
        shown.readouts().stream().filter(r -> r.label().equals(label)).findFirst().orElseThrow();
    return Lists.map(
        ((Readout.Table) table).rows(),
        row ->
            row.number()
                + (row.marked() ? "* " : ": ")
                + String.join(" ", Lists.map(row.cells(), Readout.Text::text)));
  }
}
