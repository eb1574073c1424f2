package rasterscape.terrain;

/**
 * Where samples lie in the world. Columns run along +x and rows along +z, from the origin given.
 */
public record Lattice(double originX, double originZ, double cellWidth, double cellDepth) {
  /** The lattice on which so many cells are centered on the world's origin. */
  public static Lattice centered(int cellsX, int cellsZ, double cellWidth, double cellDepth) {
    return new Lattice(-cellsX * cellWidth / 2, -cellsZ * cellDepth / 2, cellWidth, cellDepth);
  }

  public double x(double column) {
    return originX + column * cellWidth;
  }

  public double z(double row) {
    return originZ + row * cellDepth;
  }

  public double column(double x) {
    return (x - originX) / cellWidth;
  }

  public double row(double z) {
    return (z - originZ) / cellDepth;
  }
}
