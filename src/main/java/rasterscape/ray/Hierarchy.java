package rasterscape.ray;

/**
 * A bounding volume hierarchy: boxes within boxes, over any items that have boxes themselves. A
 * {@link HierarchyBuilder} makes it, and a {@link Walk} leads a ray through it.
 */
final class Hierarchy {
  /** No path from the root is longer. */
  static final int MOST_DEPTH = 60;

  /** The {@link Boxes} of the nodes. The root is node 0, and siblings lie side by side. */
  final float[] boxes;

  /** For each node, two numbers: its first item and their count, or its first child and 0. */
  final int[] nodes;

  /** The items' numbers, in the order of the leaves. */
  final int[] items;

  Hierarchy(float[] boxes, int[] nodes, int[] items) {
    this.boxes = boxes;
    this.nodes = nodes;
    this.items = items;
  }
}
