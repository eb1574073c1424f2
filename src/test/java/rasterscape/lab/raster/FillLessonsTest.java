package rasterscape.lab.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.base.Lists;
import rasterscape.lab.Formula;
import rasterscape.lab.lesson.Shown;

/** The presets line, flood-fill, scanline and triangulate, as a student reads them. */
class FillLessonsTest {
  private static final String ROOM = "flood-fill&step=9999&boundary=2,2;8,2;8,6;2,6&seed-pixel=";

  @Test
  void lineShowsTheDecisionVariableAndMarksTheBranchTaken() {
    String line = "line&from=0,0&to=5,2&line-method=";
    assertThat(shown(line + "midpoint&step=0").text("d")).isEqualTo("−0.5");
    assertThat(shown(line + "bresenham&step=0").text("d")).isEqualTo("−1");
    assertThat(shown(line + "bresenham&step=2").markedLine()).isEqualTo("d += 2 dy");
    assertThat(shown(line + "bresenham&step=4").markedLine()).startsWith("y += 1");
    assertThat(shown(line + "dda&step=4").markedLine()).isEqualTo("y += dy / dx");
    assertThat(shown(line + "dda&step=4").text("y")).isEqualTo("0.8");
  }

  @Test
  void floodFillCountsTheVisitsInARoomOfFiveByThree() {
    Shown room = shown(ROOM + "4,4");
    assertThat(room.text("Filled")).isEqualTo("15");
    assertThat(room.text("Visits")).isEqualTo("61");
    assertThat(room.text("Stopped by the outline")).isEqualTo("16");
    assertThat(room.text("Repeat visits")).isEqualTo("30");
    assertThat(room.hints()).isEmpty();
  }

  @Test
  void aWallWithoutDiagonalStepsHoldsEightNeighbors() {
    assertThat(shown(ROOM + "4,4&neighbors=eight").text("Filled")).isEqualTo("15");
  }

  @Test
  void theSeedCanBeDraggedOutOfTheRoom() {
    assertThat(shown(ROOM + "4,4").drag("Seed", 200, 0).text("Filled"))
        .isEqualTo("" + (16 * 12 - 7 * 5));
  }

  @Test
  void scanlineListsTheCrossingsAtACorner() {
    String wedge = "scanline&outline=1,1.5;6,1;6,3&step=";
    assertThat(shown(wedge + "3").text("xs")).isEqualTo("(1, 6)");
    assertThat(shown(wedge + "3").markedLine()).isEqualTo("sort xs");
    assertThat(shown(wedge + "4&every-crossing=on").text("xs")).isEqualTo("(1, 1, 6)");
  }

  @Test
  void aFanOverADentCoversTooMuchWhileEarsKeepTheArea() {
    Shown dart = shown("triangulate&polygon=0,0;4,2;8,0;4,6");
    assertThat(dart.text("Area of the outline")).isEqualTo("16");
    assertThat(dart.text("Area of the ears")).isEqualTo("16");
    assertThat(dart.text("Area of the fan")).isEqualTo("32");
    assertThat(dart.hints()).isEmpty();
  }

  @Test
  void theSplitsOfABentQuadDiffer() {
    Shown quad = shown("triangulate&topic=bent-quad&lift=1.5");
    // 2 √(4 + h²), and 2 + √(4 + 2 h²).
    assertThat(quad.text("Split along AC")).isEqualTo("center at y = 0.75, area 5");
    assertThat(quad.text("Split along BD")).isEqualTo("center at y = 0, area 4.915");
  }

  @Test
  void theKnobOfTheQuadFollowsThePointer() {
    Shown before = shown("triangulate&topic=bent-quad");
    String knob = "C of split AC";
    assertThat(before.drag(knob, 0, 60).handle(knob).box().top() - before.handle(knob).box().top())
        .isCloseTo(60, within(4.0));
  }

  @Test
  void meshesAreNamedByTheirEdges() {
    assertThat(shown("triangulate&topic=meshes").readouts())
        .map(
            readout -> readout.label() + Lists.map(((Formula) readout).terms(), Formula.Term::text))
        .containsExactly(
            "Open: 7 faces. Edges with[one face: 3, two: 9, more: 0]",
            "Closed: 8 faces. Edges with[one face: 0, two: 12, more: 0]",
            "Non-manifold: 9 faces. Edges with[one face: 2, two: 11, more: 1]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "line&from=3,3&to=3,3 | no length",
        "flood-fill&seed-pixel=0,0 | outside the outline",
        "flood-fill&seed-pixel=5,1 | on the outline",
        "flood-fill&neighbors=eight | leaks",
        "scanline&every-crossing=on | are wrong",
        "scanline&outline=1,1;1,1;1,1 | No pixel center",
        "triangulate&polygon=0,0;4,4;4,0;0,4 | crosses itself",
        "triangulate&polygon=0,0;2,2;4,4;4,0;2,2;0,4 | crosses itself",
        "triangulate&polygon=0,0;1,1;3,3 | no area"
      })
  void whatGoesWrongGetsItsSentence(String query, String words) {
    assertThat(shown(query).hints()).singleElement().asString().contains(words);
  }

  @Property(tries = 60)
  void anyOutlineCanBeShownAtAnyStep(@ForAll long seed, @ForAll @IntRange(max = 40) int step) {
    Random random = new Random(seed);
    List<String> corners = new ArrayList<>();
    for (int left = 3 + random.nextInt(8); left > 0; left--) {
      corners.add(random.nextInt(9) + "," + random.nextInt(9));
    }
    for (String preset :
        List.of("flood-fill&boundary=", "scanline&outline=", "triangulate&polygon=")) {
      Shown shown = shown(preset + String.join(";", corners) + "&step=" + step);
      assertThat(shown.figure().stepper().step())
          .isEqualTo(Math.min(step, shown.figure().stepper().last()));
      assertThat(shown.readouts().toString()).doesNotContain("undefined");
    }
  }

  private static Shown shown(String query) {
    return Shown.of("lab=raster&preset=" + query);
  }
}
