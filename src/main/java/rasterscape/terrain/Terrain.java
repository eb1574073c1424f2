package rasterscape.terrain;

import java.util.List;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;
import rasterscape.base.Versioned;

/** Ground to fly over. Its version changes whenever its regions or its anchor have moved. */
public interface Terrain extends Versioned {
  Lattice lattice();

  /**
   * Turns to the ground around an eye, and returns what is left to do before that can be drawn.
   *
   * @param sunAzimuth where shadows come from, in radians from north toward east; NaN for none
   */
  Task<?> prepare(Vector3dc eye, double sunAzimuth);

  /** Work that is not needed yet, but will be if the eye moves on. */
  Task<?> prepareAhead(double sunAzimuth);

  /** The regions around the last eye, nearest first. */
  List<Region> regions();

  /** The one of {@link #regions} that has a cell, if any does. */
  @Nullable Region regionAt(int column, int row);

  /** The origin of the tiles' object space. It stays near the eye, so their numbers stay small. */
  Vector3dc anchor();

  /** The height of the ground at a point of the world: 0 where there is none. */
  double heightAt(double x, double z);
}
