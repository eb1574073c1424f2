package rasterscape.terrain;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;

/** A terrain with edges, centered on the origin. */
public final class BoundedTerrain implements Terrain {
  private final Lattice lattice;
  private final Region region;
  private final List<Region> regions;
  private final Vector3dc anchor = new Vector3d();

  public BoundedTerrain(HeightField heights, double cellWidth, double cellDepth) {
    int cellsX = heights.columns() - 1;
    int cellsZ = heights.rows() - 1;
    lattice = Lattice.centered(cellsX, cellsZ, cellWidth, cellDepth);
    region = new Region(lattice, heights, heights, cellsX, cellsZ, 0);
    region.moveTo(0, 0, Task.NOTHING);
    regions = List.of(region);
  }

  @Override
  public Lattice lattice() {
    return lattice;
  }

  @Override
  public Task<?> prepare(Vector3dc eye, double sunAzimuth) {
    return region.prepare(sunAzimuth);
  }

  @Override
  public Task<?> prepareAhead(double sunAzimuth) {
    return Task.NOTHING;
  }

  @Override
  public List<Region> regions() {
    return regions;
  }

  @Override
  public @Nullable Region regionAt(int column, int row) {
    return region.hasCell(column, row) ? region : null;
  }

  @Override
  public Vector3dc anchor() {
    return anchor;
  }

  @Override
  public double heightAt(double x, double z) {
    double[] height = new double[1];
    region.heights().alongRow(lattice.column(x), 0, lattice.row(z), height);
    return Double.isNaN(height[0]) ? 0 : height[0];
  }

  @Override
  public int version() {
    return 0;
  }
}
