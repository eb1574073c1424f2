package rasterscape.geometry;

/** An index buffer: three vertex numbers for each triangle, counter-clockwise from the front. */
public final class Triangles {
  private final int[] indices;

  public Triangles(int... indices) {
    this.indices = indices;
  }

  public int count() {
    return indices.length / 3;
  }

  /** The numbers themselves, not a copy. They never change. */
  public int[] indices() {
    return indices;
  }
}
