package rasterscape.ray;

import java.util.Arrays;

/**
 * A bounding volume hierarchy: boxes within boxes, over any items that have boxes themselves. Each
 * is split where the surface area heuristic expects the least work for a ray.
 */
final class Hierarchy {
  /** Numbers for a box: the least x, y and z, then the greatest. */
  static final int BOX = 6;

  /** No path from the root is longer. */
  static final int MOST_DEPTH = 60;

  /** The places along an axis at which a split is tried. */
  private static final int BINS = 12;

  /** The cost of testing a node's two children, in tests of an item. */
  private static final double NODE_COST = 1.2;

  /** The box of each node. The root is node 0. */
  final float[] boxes;

  /** For each node, two numbers: its first item and their count, or its first child and 0. */
  final int[] nodes;

  /** The items' numbers, in the order of the leaves. */
  final int[] items;

  private final float[] itemBoxes;
  private final float[] binBoxes = new float[BINS * BOX];
  private final int[] binCounts = new int[BINS];
  private final float[] swept = new float[BOX];
  private final double[] costAbove = new double[BINS];
  private int nodeCount = 1;

  Hierarchy(float[] itemBoxes) {
    this.itemBoxes = itemBoxes;
    items = new int[itemBoxes.length / BOX];
    Arrays.setAll(items, i -> i);
    boxes = new float[Math.max(2 * items.length, 1) * BOX];
    nodes = new int[Math.max(2 * items.length, 1) * 2];
    build(0, 0, items.length, 0);
  }

  private void build(int node, int from, int to, int depth) {
    empty(boxes, node);
    for (int i = from; i < to; i++) {
      grow(boxes, node, itemBoxes, items[i]);
    }
    int middle = to - from > 1 && depth < MOST_DEPTH ? split(node, from, to) : from;
    if (middle == from) {
      nodes[2 * node] = from;
      nodes[2 * node + 1] = to - from;
      return;
    }
    int left = nodeCount;
    nodeCount += 2;
    nodes[2 * node] = left;
    build(left, from, middle, depth + 1);
    build(left + 1, middle, to, depth + 1);
  }

  /**
   * Sorts a node's items to the sides of the best split, and gives the first of the second side.
   */
  private int split(int node, int from, int to) {
    // A ray that meets a box meets one inside it as often as their areas say.
    double least = (to - from - NODE_COST) * area(boxes, node);
    int bestAxis = -1;
    int bestBin = 0;
    for (int axis = 0; axis < 3; axis++) {
      fillBins(node, from, to, axis);
      empty(swept, 0);
      for (int bin = BINS - 1, count = 0; bin > 0; bin--) {
        grow(swept, 0, binBoxes, bin);
        count += binCounts[bin];
        costAbove[bin] = count * area(swept, 0);
      }
      empty(swept, 0);
      for (int bin = 1, count = 0; bin < BINS; bin++) {
        grow(swept, 0, binBoxes, bin - 1);
        count += binCounts[bin - 1];
        double cost = count * area(swept, 0) + costAbove[bin];
        if (count > 0 && count < to - from && cost < least) {
          least = cost;
          bestAxis = axis;
          bestBin = bin;
        }
      }
    }
    int middle = from;
    for (int i = from; i < to && bestAxis >= 0; i++) {
      int item = items[i];
      if (binOf(item, node, bestAxis) < bestBin) {
        items[i] = items[middle];
        items[middle++] = item;
      }
    }
    return middle;
  }

  private void fillBins(int node, int from, int to, int axis) {
    for (int bin = 0; bin < BINS; bin++) {
      empty(binBoxes, bin);
      binCounts[bin] = 0;
    }
    for (int i = from; i < to; i++) {
      int bin = binOf(items[i], node, axis);
      grow(binBoxes, bin, itemBoxes, items[i]);
      binCounts[bin]++;
    }
  }

  private int binOf(int item, int node, int axis) {
    double low = boxes[node * BOX + axis];
    double center = ((double) itemBoxes[item * BOX + axis] + itemBoxes[item * BOX + 3 + axis]) / 2;
    return Math.min((int) (BINS * (center - low) / (boxes[node * BOX + 3 + axis] - low)), BINS - 1);
  }

  static void empty(float[] boxes, int box) {
    for (int axis = 0; axis < 3; axis++) {
      boxes[box * BOX + axis] = Float.POSITIVE_INFINITY;
      boxes[box * BOX + 3 + axis] = Float.NEGATIVE_INFINITY;
    }
  }

  private static void grow(float[] boxes, int box, float[] others, int other) {
    for (int axis = 0; axis < 3; axis++) {
      int at = box * BOX + axis;
      boxes[at] = Math.min(boxes[at], others[other * BOX + axis]);
      boxes[at + 3] = Math.max(boxes[at + 3], others[other * BOX + 3 + axis]);
    }
  }

  /** Half of a box's surface. */
  private static double area(float[] boxes, int box) {
    double x = (double) boxes[box * BOX + 3] - boxes[box * BOX];
    double y = (double) boxes[box * BOX + 4] - boxes[box * BOX + 1];
    double z = (double) boxes[box * BOX + 5] - boxes[box * BOX + 2];
    return x * y + y * z + z * x;
  }
}
