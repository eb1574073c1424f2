package rasterscape.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import rasterscape.base.Task;
import rasterscape.camera.Camera;
import rasterscape.image.Image;
import rasterscape.scene.Draw;
import rasterscape.scene.PlanarMap;
import rasterscape.scene.Scenes;

class EndlessTerrainTest {
  /** Sampled coarsely, the landform has few octaves and is quick to make. */
  private static EndlessTerrain newTerrain() {
    return new EndlessTerrain(
        new Landform(Landform.Shape.ENDLESS, 16, 1), new Lattice(0, 0, 1, 1), 4, 256);
  }

  private final EndlessTerrain terrain = newTerrain();

  private final TileSelector selector = new TileSelector(terrain);

  @Test
  void regionsJoinWithoutCracksOutToTheHorizon() {
    Vector3d eye = new Vector3d(-1_000_037, 20, 2_000_011);
    List<Draw> draws = select(eye, 8, false);
    assertThat(
            draws.stream()
                .map(draw -> draw.mesh().vertices().bounds())
                .map(box -> box.max.x - box.min.x)
                .distinct())
        .as("sizes of tiles")
        .hasSize(3);
    assertThat(Seams.openEdgeMidpoints(draws))
        .isNotEmpty()
        .allMatch(p -> Vector2d.length(p.x - eye.x, p.z - eye.z) >= EndlessTerrain.VIEW_CELLS);
  }

  @Test
  void aLongFlightReusesTheSameRegionsAndTiles() {
    Set<Region> regions = new HashSet<>();
    int tilesEarly = 0;
    for (int step = 0; step < 120; step++) {
      select(new Vector3d(31 * step, 20, -23 * step), 1, true);
      regions.addAll(terrain.regions());
      tilesEarly = step == 40 ? selector.tilesHeld() : tilesEarly;
    }
    assertThat(regions).hasSizeLessThanOrEqualTo(81);
    assertThat(selector.tilesHeld()).isLessThanOrEqualTo(tilesEarly * 11 / 10);
  }

  @Test
  void afterWorkingAheadAShortFlightHasNothingToWaitFor() {
    terrain.prepare(new Vector3d(), 1).finish();
    terrain.prepareAhead(1).finish();
    for (int direction = 0; direction < 16; direction++) {
      assertThat(
              terrain.prepare(new Vector3d(63, 0, 0).rotateY(direction * Math.PI / 8), 1).isDone())
          .isTrue();
    }
    assertThat(terrain.prepare(new Vector3d(200, 0, 0), 1).isDone()).isFalse();
  }

  @Test
  void workLeftOverFromAnotherPlaceSpoilsNothing() {
    Task<?> leftOver = terrain.prepare(new Vector3d(), 1);
    for (int i = 0; i < 250; i++) {
      leftOver.step();
    }
    Vector3d eye = new Vector3d(5000, 20, 0);
    terrain.prepare(eye, 1).finish();
    leftOver.finish();
    EndlessTerrain fresh = newTerrain();
    assertThat(Seams.areaFromAbove(select(eye, 8, true)))
        .isEqualTo(Seams.areaFromAbove(select(fresh, new TileSelector(fresh), eye, 8, true)));
  }

  @Test
  void neighboringRegionsAgreeOnNormalsAndShadowsAlongTheirBorder() {
    terrain.prepare(new Vector3d(), 2).finish();
    List<Function<Region, PlanarMap>> maps =
        List.of(
            region -> region.normalMap(terrain.anchor()),
            region -> region.horizonMap(terrain.anchor()));
    for (Function<Region, PlanarMap> map : maps) {
      Image west = map.apply(terrain.regionAt(-1, 0)).texture().level(0);
      Image east = map.apply(terrain.regionAt(0, 0)).texture().level(0);
      List<Integer> border =
          IntStream.range(0, east.height()).mapToObj(y -> east.rgb(0, y)).toList();
      assertThat(new HashSet<>(border)).hasSizeGreaterThan(20);
      assertThat(IntStream.range(0, west.height()).mapToObj(y -> west.rgb(west.width() - 1, y)))
          .isEqualTo(border);
    }
  }

  @Test
  void farFromTheOriginTheNumbersForTheGpuStaySmall() {
    for (Draw draw : select(new Vector3d(1e8, 20, -1e8), 1, true)) {
      assertThat(draw.mesh().vertices().bounds().max.length()).isLessThan(1000);
    }
  }

  private List<Draw> select(Vector3d eye, double pixels, boolean cull) {
    return select(terrain, selector, eye, pixels, cull);
  }

  private static List<Draw> select(
      Terrain terrain, TileSelector selector, Vector3d eye, double pixels, boolean cull) {
    terrain.prepare(eye, Double.NaN).finish();
    Camera camera =
        new Camera(eye, new Vector3d(eye).add(3, -1, -2), new Vector3d(0, 1, 0), 50, 0.1, 1000);
    return selector.select(
        camera,
        320,
        180,
        new TileSelector.Options(pixels, cull, false, (region, fullDetail) -> Scenes.WHITE, null));
  }
}
