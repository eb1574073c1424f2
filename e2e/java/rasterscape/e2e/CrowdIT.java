package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** More pictures on one page than a browser has WebGL contexts. */
class CrowdIT extends HostTest {
  /** Room for four pictures, with a gap that keeps the next row out of sight. */
  private static final Device ROW = Device.sized(420, 100);

  private static final Device WALL = Device.sized(1020, 700);

  private static final String GRID =
      "<style>raster-scape, iframe { float: left; width: 100px; height: 60px; margin-bottom: 60px }"
          + "</style>";
  private static final String ELEMENTS = GRID + element("ui=none").repeat(40);
  private static final String FRAMES =
      GRID
          + ("<iframe src='index.html?ui=none&" + SMALL + "'></iframe>").repeat(40)
          + "<script>all = () => [...Array(40).keys()].map(i => frames[i].all()[0]);"
          + "contexts = () => [...Array(40).keys()].reduce((n, i) => n + frames[i].contexts(), 0)"
          + "</script>";
  private static final String FAR_BELOW = "<div style='height: 2000px'></div>";
  private static final String DRAWN = "all().filter(e => e.stats.frames).length";

  @Test
  void fortyElementsDrawWhenScrolledTo() {
    scrollThrough(host(ROW, ELEMENTS));
  }

  @Test
  void fortyFramesDrawWhenScrolledToAndAllFitInOneWindow() {
    Tab tab = host(ROW, FRAMES);
    scrollThrough(tab);
    tab.page().setViewportSize(WALL.width(), WALL.height());
    run(tab, "Promise.all(all().map(e => e.set({target: [0, 0, 0]})))");
    assertAllShowTheirScenes(tab);
  }

  @Test
  void fortyElementsInSightShareAFewContexts() {
    String mixed = element("ui=none renderer=software") + element("ui=none").repeat(3);
    Tab tab = host(WALL, GRID + mixed.repeat(10));
    until(tab, DRAWN + " === 40");
    run(tab, "Promise.all(all().map((e, i) => e.set({fov: 30 + i})))");
    assertThat((Integer) run(tab, "contexts()")).isBetween(1, 8);
    assertAllShowTheirScenes(tab);
  }

  @Test
  void anElementOutOfSightWorksOnlyForAScriptThatWaits() {
    serve("hill.pgm", HILL);
    Tab tab = host(ROW, FAR_BELOW + GRID + element("ui=none heightmap=hill.pgm"));
    String fetched = "performance.getEntriesByName('" + url("hill.pgm") + "').length";
    run(tab, "pause(500)");
    assertThat(run(tab, "[" + DRAWN + ", contexts(), " + fetched + "]"))
        .isEqualTo(List.of(0, 0, 0));

    assertThat(tab.ready().stats().triangles()).isEqualTo(8);
    List<String> requests =
        List.of(
            "e.set({fov: 50}).then(() => e.stats.frames === 2)",
            "showsItsScene(e)",
            "e.explain(50, 30).then(trace => !!trace)",
            "e.load([new File(['P2 2 2 9 0 1 2 3 '], 'a.pgm')]).then(() => e.stats.triangles === 2)");
    for (String request : requests) {
      until(tab, "contexts() === 0");
      assertThat(tab.call("e => " + request)).as(request).isEqualTo(true);
    }
    until(tab, "contexts() === 0");
  }

  @Test
  void anElementThatWasNeverInSightDrawsForPrinting() {
    Tab tab = host(ROW, FAR_BELOW + GRID + element("ui=none"));
    tab.page().pdf();
    assertThat(frames(tab)).isPositive();
  }

  private static void scrollThrough(Tab tab) {
    for (int row = 0; row < 10; row++) {
      run(tab, "scrollTo(0, " + 120 * row + ")");
      until(tab, "all()[" + 4 * row + "].stats.frames && " + DRAWN + " >= " + 4 * (row + 1));
      assertThat(run(tab, DRAWN)).isEqualTo(4 * (row + 1));
      until(tab, "contexts() <= 4");
    }
    // A change out of sight waits for the reader to come back.
    run(tab, "all()[0].setAttribute('fov', '30'), pause(200)");
    assertThat(run(tab, "all()[0].stats.frames")).isEqualTo(1);
    run(tab, "scrollTo(0, 0)");
    until(tab, "all()[0].stats.frames === 2 && contexts() <= 1");
    assertThat(run(tab, "Promise.all(all().slice(0, 4).map(showsItsScene))"))
        .isEqualTo(List.of(true, true, true, true));
  }

  private static void assertAllShowTheirScenes(Tab tab) {
    List<Object> results = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      results.add(run(tab, "showsItsScene(all()[" + i + "])"));
    }
    assertThat(results).containsOnly(true);
  }
}
