package rasterscape.lab.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.camera.Camera;
import rasterscape.geometry.Points;
import rasterscape.lab.Formula;
import rasterscape.lab.lesson.Shown;
import rasterscape.lab.lesson.Solids;
import rasterscape.raster.ShadowPass;
import rasterscape.scene.Draw;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.scene.ShadowMap;
import rasterscape.shading.Notes;
import rasterscape.shading.Shadows;

class ShadowsLessonTest {
  private static final String LESSON = "lab=shading&preset=shadows&shape=sphere";
  private static final Vector3dc UP = new Vector3d(0, 1, 0);

  @ParameterizedTest
  @CsvSource({"'-2.6,3.7,0.6', 256, 2", "'0,5,0', 128, 0", "'3,2,3', 400, 1", "'1,4,-3', 300, 2"})
  void agreesWithShadowRaysAwayFromEdges(String sun, int size, double filter) {
    ShadowMap map = drawn("&sun-position=" + sun + "&map-size=" + size + "&filter-width=" + filter);
    Shadows shadows = new Shadows(map, new Vector3d(), Notes.OFF);
    // The filter's reach, and the flat sides of round meshes.
    double margin = (filter / 2 + 1) * 1.5 * 6.4 / size + 0.01;
    int[] counts = new int[2];
    for (Vector3d point : floorPoints()) {
      boolean lit = isLit(map, point);
      if (isAllAround(map, point, margin, lit)) {
        assertThat(shadows.sunlitShare(point, UP)).as("at %s", point).isEqualTo(lit ? 1 : 0);
        counts[lit ? 1 : 0]++;
      }
    }
    assertThat(counts[0]).as("points in shadow").isGreaterThan(100);
    assertThat(counts[1]).as("points in the sun").isGreaterThan(1000);
  }

  /** On a slope, half of each texel's patch lies deeper than its center. */
  @Test
  void withoutBiasHalfOfTheOpenFloorShadowsItself() {
    assertThat(wrongShare("&bias=0&slope-bias=0", true)).isCloseTo(0.5, within(0.05));
    assertThat(wrongShare("&bias=0&slope-bias=0.75", true)).isZero();
    assertThat(wrongShare("&bias=0.02&slope-bias=0", true)).isZero();
  }

  @Test
  void tooMuchBiasLoosensAShadowFromItsFoot() {
    String behindThePillar = "&sun-position=-1,1,0&probe=-1.5,1.5";
    assertThat(verdict(Shown.of(LESSON + behindThePillar))).isEqualTo("so it is in shadow");
    assertThat(verdict(Shown.of(LESSON + behindThePillar + "&bias=0.6"))).isEqualTo("so it is lit");
    assertThat(wrongShare("", false)).isZero();
  }

  /** The volume begins 3.2 above the floor, and the top of the arch is at 1.6. */
  @Test
  void theProbeReadsTheDepthsOfTheScene() {
    Shown shown = Shown.of(LESSON + "&sun-position=0,1,0&probe=-1.69,0.81");
    assertThat(shown.text("Depth of P")).isEqualTo("3.2");
    assertThat(shown.text("Depth in the map")).isEqualTo("1.6");
    assertThat(shown.text("Both biases at P")).isEqualTo("0.01");
    assertThat(shown.text("P's texel")).isEqualTo("column 60, row 160");
  }

  @Test
  void aTexelDrawnAloneIsThatOfTheWholeMap() {
    ShadowMap map = drawn("&map-size=24");
    for (int texel = 0; texel < 24 * 24; texel += 7) {
      assertThat(ShadowPass.depthAt(map.fromSun(), texel % 24, texel / 24))
          .isCloseTo(map.depths()[texel], within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"P", "P in the map"})
  void theProbeFollowsThePointer(String knob) {
    Shown shown = Shown.of(LESSON);
    Vector2d goal = shown.handle(knob).box().at(0.5, 0.5).add(20, 10);
    assertThat(shown.drag(knob, 20, 10).handle(knob).box().at(0.5, 0.5).distance(goal))
        .isLessThan(1);
  }

  private static String verdict(Shown shown) {
    Formula test = (Formula) shown.readouts().get(shown.readouts().size() - 1);
    return test.terms().get(test.terms().size() - 1).text();
  }

  /**
   * Among the points that are well in the sun, or else in shadow, those that the map gets wrong.
   */
  private static double wrongShare(String query, boolean lit) {
    ShadowMap map = drawn("&filter-width=0" + query);
    Shadows shadows = new Shadows(map, new Vector3d(), Notes.OFF);
    return floorPoints().stream()
        .filter(point -> isAllAround(map, point, 0.06, lit))
        .mapToDouble(point -> Math.abs(shadows.sunlitShare(point, UP) - (lit ? 1 : 0)))
        .average()
        .orElseThrow();
  }

  private static ShadowMap drawn(String query) {
    Scene scene = Scenes.of(LESSON + query, 90, 50);
    ShadowPass.of(scene, 8).finish();
    return scene.panes().get(0).scene().environment().lights().shadow();
  }

  private static List<Vector3d> floorPoints() {
    Random random = new Random(1);
    List<Vector3d> points = new ArrayList<>();
    while (points.size() < 2500) {
      points.add(new Vector3d(random.nextDouble(-2, 2), 0, random.nextDouble(-2, 2)));
    }
    return points;
  }

  /** Whether the rays in a ring around a point's own all give this answer. */
  private static boolean isAllAround(ShadowMap map, Vector3dc point, double radius, boolean lit) {
    Camera sun = map.fromSun().camera();
    boolean same = isLit(map, point) == lit;
    for (int i = 0; same && i < 16; i++) {
      Vector3d beside = new Vector3d(point).fma(radius * Math.cos(i * Math.PI / 8), sun.right());
      beside.fma(radius * Math.sin(i * Math.PI / 8), sun.trueUp());
      same = isLit(map, beside.fma(-beside.y / sun.back().y, sun.back())) == lit;
    }
    return same;
  }

  /** Sends a ray to the sun, past the exact solids that the meshes on the floor stand for. */
  private static boolean isLit(ShadowMap map, Vector3dc point) {
    List<Draw> draws = map.fromSun().draws();
    Vector3dc toSun = map.fromSun().camera().back();
    for (Draw draw : draws.subList(1, draws.size())) {
      Matrix4d objectFromWorld = new Matrix4d(draw.worldFromObject()).invertAffine();
      Vector3d from = new Vector3d(point).mulPosition(objectFromWorld);
      Vector3d along = new Vector3d(toSun).mulDirection(objectFromWorld);
      // Each solid is where the length over every one of some sets of axes is at most 1.
      List<Vector3dc> sets =
          draw.mesh().equals(Solids.CUBE)
              ? Points.inSpace(1, 0, 0, 0, 1, 0, 0, 0, 1)
              : draw.mesh().equals(Solids.cylinder())
                  ? Points.inSpace(1, 0, 1, 0, 1, 0)
                  : Points.inSpace(1, 1, 1);
      double enter = 0;
      double leave = Double.POSITIVE_INFINITY;
      for (Vector3dc axes : sets) {
        Vector3d o = new Vector3d(from).mul(axes);
        Vector3d d = new Vector3d(along).mul(axes);
        if (d.length() > 0) {
          double middle = -o.dot(d) / d.dot(d);
          double half = Math.sqrt((1 - o.fma(middle, d).lengthSquared()) / d.dot(d));
          enter = Math.max(enter, middle - half); // Not a number for a miss.
          leave = Math.min(leave, middle + half);
        } else if (o.length() > 1) {
          leave = -1;
        }
      }
      if (enter < leave) {
        return false;
      }
    }
    return true;
  }
}
