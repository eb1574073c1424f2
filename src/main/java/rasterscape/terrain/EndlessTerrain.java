package rasterscape.terrain;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Scalars;
import rasterscape.base.Task;

/**
 * A terrain without edges. A fixed square of regions is reused like the slots of a ring buffer: the
 * ground that falls behind the eye makes room for the ground ahead.
 */
public final class EndlessTerrain implements Terrain {
  /** How far from the eye there is always ground, in cells. */
  public static final int VIEW_CELLS = 448;

  /** How long a shadow can be, in cells. */
  static final int SHADOW_REACH = 128;

  private static final int REGION_CELLS = 128;
  private static final int AHEAD_CELLS = 512;
  private static final int SLOTS = 2 * AHEAD_CELLS / REGION_CELLS + 1;
  private static final int COARSE_STEP = 4;

  /** Past this many cells from the origin, columns would not fit an {@code int}. */
  private static final double LAST_CELL = 1 << 30;

  private final Landform landform;
  private final Lattice lattice;
  private final double relief;
  private final double anchorSpacing;
  private final @Nullable Slot[] slots = new Slot[SLOTS * SLOTS];
  private final List<Region> regions = new ArrayList<>();
  private final Vector3d anchor = new Vector3d();
  private final Vector2d eyeCell = new Vector2d();
  private int version;

  /** One region with the height fields that it reads. */
  private record Slot(Region region, HeightField surroundings) {}

  /**
   * Ground of heights from 0 to {@code relief}.
   *
   * @param anchorSpacing the anchor moves in steps of this, so textures with this period stay put
   */
  public EndlessTerrain(Landform landform, Lattice lattice, double relief, double anchorSpacing) {
    this.landform = landform;
    this.lattice = lattice;
    this.relief = relief;
    this.anchorSpacing = anchorSpacing;
  }

  @Override
  public Lattice lattice() {
    return lattice;
  }

  @Override
  public Task<?> prepare(Vector3dc eye, double sunAzimuth) {
    eyeCell.set(cell(lattice.column(eye.x())), cell(lattice.row(eye.z())));
    double anchorX = anchorSpacing * Math.floor(eye.x() / anchorSpacing + 0.5);
    double anchorZ = anchorSpacing * Math.floor(eye.z() / anchorSpacing + 0.5);
    if (anchorX != anchor.x || anchorZ != anchor.z) {
      anchor.set(anchorX, 0, anchorZ);
      version++;
    }
    regions.clear();
    return prepareWithin(VIEW_CELLS, sunAzimuth);
  }

  @Override
  public Task<?> prepareAhead(double sunAzimuth) {
    return prepareWithin(AHEAD_CELLS, sunAzimuth);
  }

  private Task<?> prepareWithin(int cells, double sunAzimuth) {
    Task<?> work = Task.NOTHING;
    double unfinished = 0;
    int west = corner(eyeCell.x - AHEAD_CELLS);
    int north = corner(eyeCell.y - AHEAD_CELLS);
    for (int row = north; row < north + SLOTS * REGION_CELLS; row += REGION_CELLS) {
      for (int column = west; column < west + SLOTS * REGION_CELLS; column += REGION_CELLS) {
        if (distance(column, row) < cells) {
          Region region = placed(column, row);
          Task<?> rest = region.prepare(sunAzimuth);
          if (!rest.isDone()) {
            work = work.then(unfinished / (unfinished + 1), ready -> rest);
            unfinished++;
          }
          if (cells == VIEW_CELLS) {
            addByDistance(region);
          }
        }
      }
    }
    return work;
  }

  /** The region with its corner here, moved from wherever its slot was last used. */
  private Region placed(int column, int row) {
    int index = slotIndex(column, row);
    Slot slot = slots[index];
    if (slot != null && slot.region().hasCell(column, row)) {
      return slot.region();
    }
    Slot moved = slot != null ? slot : newSlot(index);
    slots[index] = moved;
    Region region = moved.region();
    Task<?> heights =
        region
            .heights()
            .fill(column - HorizonMap.APRON, row - HorizonMap.APRON, landform)
            .then(
                0.7,
                ready ->
                    moved.surroundings().fill(column - SHADOW_REACH, row - SHADOW_REACH, landform));
    region.moveTo(column, row, heights);
    version++;
    return region;
  }

  private Slot newSlot(int index) {
    int fine = REGION_CELLS + 2 * HorizonMap.APRON + 1;
    int coarse = (REGION_CELLS + 2 * SHADOW_REACH) / COARSE_STEP + 1;
    HeightField heights = new HeightField(fine, fine, 1).scaledBy(relief);
    HeightField surroundings = new HeightField(coarse, coarse, COARSE_STEP).scaledBy(relief);
    return new Slot(
        new Region(lattice, heights, surroundings, REGION_CELLS, REGION_CELLS, index),
        surroundings);
  }

  private void addByDistance(Region region) {
    int at = regions.size();
    while (at > 0 && distance(regions.get(at - 1)) > distance(region)) {
      at--;
    }
    regions.add(at, region);
  }

  @Override
  public List<Region> regions() {
    return regions;
  }

  @Override
  public @Nullable Region regionAt(int column, int row) {
    Slot slot = slots[slotIndex(column, row)];
    boolean present = slot != null && slot.region().hasCell(column, row);
    return slot != null && present && distance(slot.region()) < VIEW_CELLS ? slot.region() : null;
  }

  @Override
  public Vector3dc anchor() {
    return anchor;
  }

  @Override
  public double heightAt(double x, double z) {
    double column = cell(lattice.column(x));
    double row = cell(lattice.row(z));
    int west = (int) Math.floor(column);
    int north = (int) Math.floor(row);
    double above =
        Scalars.mix(landform.at(west, north), landform.at(west + 1, north), column - west);
    double below =
        Scalars.mix(landform.at(west, north + 1), landform.at(west + 1, north + 1), column - west);
    return relief * Scalars.mix(above, below, row - north);
  }

  @Override
  public int version() {
    return version;
  }

  private double distance(Region region) {
    return distance(region.firstColumn(), region.firstRow());
  }

  /** From the eye to the nearest point of the region with its corner here, in cells. */
  private double distance(int column, int row) {
    return eyeCell.distance(
        Scalars.clamp(eyeCell.x, column, column + REGION_CELLS),
        Scalars.clamp(eyeCell.y, row, row + REGION_CELLS));
  }

  private static double cell(double position) {
    return Scalars.clamp(position, -LAST_CELL, LAST_CELL);
  }

  private static int corner(double cell) {
    return (int) Math.floor(cell) & -REGION_CELLS;
  }

  private static int slotIndex(int column, int row) {
    return Math.floorMod(Math.floorDiv(row, REGION_CELLS), SLOTS) * SLOTS
        + Math.floorMod(Math.floorDiv(column, REGION_CELLS), SLOTS);
  }
}
