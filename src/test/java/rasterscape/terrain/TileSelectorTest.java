package rasterscape.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import rasterscape.camera.Camera;
import rasterscape.image.ImageDifference;
import rasterscape.raster.ParallelRasterizer;
import rasterscape.raster.Rasterizer;
import rasterscape.scene.Draw;
import rasterscape.scene.Material;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;

class TileSelectorTest {
  private static final int WIDTH = 320;
  private static final int HEIGHT = 180;

  /** A terrain with one unit to a cell, of any size, under a random camera. */
  private record Flight(Terrain terrain, HeightField heights, Camera camera) {
    static Flight of(long seed) {
      Random random = new Random(seed);
      int columns = random.nextInt(2, 300);
      int rows = random.nextInt(2, 300);
      Landform landform =
          new Landform(
              random.nextBoolean() ? Landform.Shape.HILLS : Landform.Shape.MOUNTAINS,
              300,
              random.nextInt());
      HeightField heights =
          new HeightField(columns, rows, 1)
              .fill(0, 0, landform)
              .finish()
              .withRelief(random.nextDouble(30));
      Terrain terrain = new BoundedTerrain(heights, 1, 1);
      Vector3d eye =
          new Vector3d(
              random.nextGaussian() * 90, random.nextDouble(10, 70), random.nextGaussian() * 90);
      terrain.prepare(eye, Double.NaN).finish();
      Vector3d up = new Vector3d(random.nextGaussian(), 2, 0);
      return new Flight(
          terrain,
          heights,
          new Camera(eye, new Vector3d(), up, random.nextDouble(20, 110), 0.1, 5000));
    }

    List<Draw> select(double pixels, boolean cull) {
      return select(pixels, cull, null);
    }

    List<Draw> select(double pixels, boolean cull, Material walls) {
      return new TileSelector(terrain)
          .select(
              camera,
              WIDTH,
              HEIGHT,
              new TileSelector.Options(
                  pixels, cull, false, (region, fullDetail) -> Scenes.WHITE, walls));
    }
  }

  @Property(tries = 60)
  void theTilesJoinWithoutCracksOrOverlaps(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.5, max = 16) double pixels) {
    Flight flight = Flight.of(seed);
    List<Draw> draws = flight.select(pixels, false);
    double halfWidth = (flight.heights().columns() - 1) / 2.0;
    double halfDepth = (flight.heights().rows() - 1) / 2.0;
    assertThat(Seams.areaFromAbove(draws)).isEqualTo(4 * halfWidth * halfDepth);
    assertThat(Seams.openEdgeMidpoints(draws))
        .allMatch(p -> Math.abs(p.x) == halfWidth || Math.abs(p.z) == halfDepth);
  }

  @Property(tries = 30)
  void wallsCloseTheTerrainDownToItsBase(@ForAll long seed) {
    assertThat(Seams.openEdgeMidpoints(Flight.of(seed).select(4, false, Scenes.WHITE)))
        .allMatch(p -> p.y == 0);
  }

  /** Drops a ray through each skipped sample onto the triangles, and projects both points. */
  @Property(tries = 60)
  void noVisibleSampleIsOffByMoreThanAllowed(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.5, max = 8) double pixels) {
    Flight flight = Flight.of(seed);
    Matrix4d ndcFromWorld =
        flight.camera().clipFromView((double) WIDTH / HEIGHT).mul(flight.camera().viewFromWorld());
    Lattice lattice = flight.terrain().lattice();
    double worst = 0;
    for (Draw draw : flight.select(pixels, true)) {
      for (int t = 0; t < draw.mesh().triangles().count(); t++) {
        Vector3d a = Scenes.corner(draw, t, 0);
        Vector3d b = Scenes.corner(draw, t, 1);
        Vector3d c = Scenes.corner(draw, t, 2);
        Vector3d min = new Vector3d(a).min(b).min(c);
        Vector3d max = new Vector3d(a).max(b).max(c);
        for (double z = min.z; z <= max.z; z++) {
          for (double x = min.x; x <= max.x; x++) {
            double drop =
                Intersectiond.intersectRayTriangle(
                    new Vector3d(x, 100, z), new Vector3d(0, -1, 0), a, b, c, 1e-12);
            Vector3d truth =
                new Vector3d(
                        x, flight.heights().at((int) lattice.column(x), (int) lattice.row(z)), z)
                    .mulProject(ndcFromWorld);
            if (drop > 0 && Math.abs(truth.get(truth.maxComponent())) <= 1) {
              Vector3d drawn = new Vector3d(x, 100 - drop, z).mulProject(ndcFromWorld);
              worst =
                  Math.max(
                      worst,
                      Vector2d.length(
                          (drawn.x - truth.x) * WIDTH / 2, (drawn.y - truth.y) * HEIGHT / 2));
            }
          }
        }
      }
    }
    assertThat(worst).isLessThanOrEqualTo(pixels);
  }

  @Property(tries = 20)
  void noErrorAllowedMeansEveryTriangle(@ForAll long seed) {
    Flight flight = Flight.of(seed);
    assertThat(
            flight.select(0, false).stream()
                .mapToInt(draw -> draw.mesh().triangles().count())
                .sum())
        .isEqualTo(2 * (flight.heights().columns() - 1) * (flight.heights().rows() - 1));
  }

  @Test
  void frustumCullingSavesTrianglesAndChangesNoPixel() {
    String inside = "preset=plain&grid=256&lod=0&eye=0,16,0&target=20,5,-20&view=triangles";
    Scene culled = Scenes.of(inside, WIDTH, HEIGHT);
    Scene whole = Scenes.of(inside + "&frustum-cull=off", WIDTH, HEIGHT);
    assertThat(culled.triangleCount()).isLessThan(whole.triangleCount() / 2);
    assertThat(Rasterizer.render(culled, 8).rgba()).isEqualTo(Rasterizer.render(whole, 8).rgba());
  }

  @Test
  void rollingHillsLookTheSameWithATwentiethOfTheTriangles() {
    Scene reduced = Scenes.of("preset=plain&grid=1000", 960, 540);
    Scene full = Scenes.of("preset=plain&grid=1000&lod=0", 960, 540);
    assertThat(reduced.triangleCount()).isLessThan(full.triangleCount() / 20);
    ImageDifference difference =
        new ImageDifference(
            ParallelRasterizer.render(reduced, 8), ParallelRasterizer.render(full, 8));
    assertThat(difference.fractionWithin(2)).isGreaterThanOrEqualTo(0.99);
  }
}
