package rasterscape.lab.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector2dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import org.junit.jupiter.api.Test;
import rasterscape.base.Lists;
import rasterscape.base.Recording;
import rasterscape.diagram.Label;
import rasterscape.lab.lesson.Shown;
import rasterscape.raster.TieRule;
import rasterscape.settings.Settings;

class TriangleLessonsTest {
  private static final String RIGHT_TRIANGLE = "triangle&corners=0,0;4,0;0,4";

  /** There, eA = 16 − 4x − 4y, eB = 4x and eC = 4y. */
  @Test
  void theStepsFollowTheLoop() {
    List<String> lines = new ArrayList<>();
    for (int step : new int[] {0, 1, 2, 3, 8, 9}) {
      lines.add(show(RIGHT_TRIANGLE + "&step=" + step).markedLine());
    }
    assertThat(lines)
        .containsExactly(
            "box = bounds of A, B, C",
            "e = edges(left + ½, y + ½)",
            "draw(x, y)",
            "e += Δe",
            "else if row has drawn: break",
            "e = edges(left + ½, y + ½)");
    Shown third = show(RIGHT_TRIANGLE + "&step=5");
    assertThat(third.numbers("stepped")).containsExactly(4, 10, 2);
    assertThat(third.numbers("Δe")).containsExactly(-4, 4, 0);
  }

  @Test
  void aClockwiseTriangleKeepsEachFunctionWithItsCorner() {
    Shown third = show("triangle&corners=0,0;0,4;4,0&step=5");
    assertThat(third.numbers("stepped")).containsExactly(4, 2, 10);
    assertThat(third.numbers("direct")).containsExactly(4, 2, 10);
    assertThat(third.text("Winding")).startsWith("clockwise");
  }

  @Property(tries = 60)
  void incrementalEqualsDirectExactly(@ForAll long seed) {
    Random random = new Random(seed);
    List<Vector4dc> corners = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      corners.add(TriangleParts.vertex(40 * random.nextDouble(), 40 * random.nextDouble(), 1, 8));
    }
    int turn = cross(corners.get(0), corners.get(1), corners.get(2)) > 0 ? 1 : 2;
    List<Recording.Moment> moments = TriangleParts.scan(corners, 40, TieRule.TOP_LEFT);
    for (Recording.Moment pixel : moments.subList(1, moments.size())) {
      Vector4d center = new Vector4d(pixel.value(0) + 0.5, pixel.value(1) + 0.5, 0, 1);
      for (int i = 0; i < 3; i++) {
        double direct =
            cross(corners.get((i + 1) * turn % 3), corners.get((i + 2) * turn % 3), center);
        assertThat(pixel.value(2 + i)).isCloseTo(direct, within(0.0));
      }
    }
  }

  /** The sliver stands on y = 5.25 and is half a pixel high, so it meets a row only at times. */
  @Test
  void aSliverFlickersAsItSlides() {
    Settings sliver = show("triangle").drag("Sliver", 0, 0).settings();
    assertThat(Shown.of(sliver).text("Area in pixels")).isEqualTo("2.5");
    assertThat(words(Shown.of(sliver))).contains("Done: 5 drawn");
    assertThat(words(Shown.of(sliver.with(SlideChart.SLIDE, 0.5)))).contains("Done: 0 drawn");
  }

  @Test
  void aDraggedCornerStaysOnTheSubpixelGrid() {
    Settings moved = show("triangle&slide=0.3").drag("Corner A", 23, -31).settings();
    Shown again = Shown.of(moved);
    assertThat(again.text("Area in pixels")).isNotEqualTo(show("triangle").text("Area in pixels"));
    Object corners = moved.get(RasterLab.create().schema().setting("corners"));
    Vector2dc a = (Vector2dc) ((List<?>) corners).get(0);
    assertThat(new double[] {a.x() % 0.25, a.y() % 0.25}).containsOnly(0);
  }

  @Test
  void noAreaGetsItsSentence() {
    assertThat(show("triangle&corners=1,1;2,2;5,5").hints().get(0)).contains("no area");
    assertThat(show("interpolate&triangle=1,1;1,1;5,5").hints().get(0)).contains("area of zero");
  }

  /** Eight spokes run through four centers each, and meet on one more. */
  @Test
  void onlyTheFillRulesDrawEveryPixelOnce() {
    Shown shown = show("fill-rule");
    assertThat(shown.text("Draw both")).isEqualTo("33 overdrawn, 0 holes");
    assertThat(shown.text("Draw neither")).isEqualTo("0 overdrawn, 33 holes");
    assertThat(words(shown)).contains("8×", "2×");
    for (int i = 0; i < 17 * 17; i += 3) {
      shown = show("fill-rule&shared-vertex=" + (2.5 + i % 17 / 2.0) + "," + (1.5 + i / 17 / 2.0));
      assertThat(List.of(shown.text("Top-left"), shown.text("Off-screen point")))
          .containsOnly("0 overdrawn, 0 holes");
    }
  }

  @Test
  void theMiddleOfAnEdgeFromDepthOneToThreeHasAQuarter() {
    Shown middle = show("interpolate").drag("Middle of AB", 0, 0);
    assertThat(middle.numbers("by areas")).containsExactly(new double[] {0.25, 0}, within(1e-12));
    String place = "interpolate&sample-point=16,2&attribute=";
    assertThat(show(place + "uv&perspective-correction=off").numbers("by areas")[0]).isEqualTo(0.5);
    assertThat(show(place + "depth").numbers("by areas")[0]).isCloseTo(1.5, within(1e-12));
  }

  @Test
  void areasAndScanlineAgreeOnEveryAttribute() {
    for (String attribute : List.of("color", "depth", "uv", "normal")) {
      for (String correction : List.of("on", "off")) {
        Shown shown =
            show("interpolate&attribute=" + attribute + "&perspective-correction=" + correction);
        assertThat(shown.numbers("by scanline"))
            .containsExactly(shown.numbers("by areas"), within(1e-12));
      }
    }
  }

  @Test
  void aBlendOfUnitNormalsIsShortUntilRenormalized() {
    Shown shown = show("interpolate&attribute=normal&sample-point=16,2&w-b=1");
    assertThat(shown.numbers("by areas")).containsExactly(new double[] {0, 0, 0.28}, within(1e-12));
    assertThat(shown.numbers("renormalized"))
        .containsExactly(new double[] {0, 0, 1}, within(1e-12));
  }

  @Test
  void aWeightIsTheSignedAreaOppositeItsCorner() {
    Shown shown = show("interpolate&triangle=0,0;4,0;0,4&sample-point=4,2");
    assertThat(shown.numbers("area shares")).containsExactly(-0.5, 1, 0.5);
    assertThat(shown.hints().get(0)).contains("negative");
  }

  private static Shown show(String presetAndSettings) {
    return Shown.of("lab=raster&preset=" + presetAndSettings);
  }

  private static String words(Shown shown) {
    return String.join(" ", Lists.map(shown.figure().diagram().labels(), Label::text));
  }

  private static double cross(Vector4dc a, Vector4dc b, Vector4dc c) {
    return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
  }
}
