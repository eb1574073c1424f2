package rasterscape.ray;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Leads one ray through a hierarchy, to the items whose leaves it enters: near ones first. */
final class Walk {
  /** Makes up for the rounding of a box test, which must never miss. */
  private static final double EARLY = 1 - 1e-13;

  // A stack of nodes, and where the ray enters each.
  private final int[] waiting = new int[Hierarchy.MOST_DEPTH + 2];
  private final double[] entries = new double[Hierarchy.MOST_DEPTH + 2];
  private int count;

  // The places of the items that are left in the present leaf.
  private int next;
  private int end;

  private final Vector3d origin = new Vector3d();
  private final Vector3d inverse = new Vector3d();

  // Where the side that the ray meets first lies among a box's numbers, on each axis.
  private int nearX;
  private int nearY;
  private int nearZ;

  void start(Hierarchy tree, Vector3dc from, Vector3dc direction) {
    origin.set(from);
    inverse.set(1 / direction.x(), 1 / direction.y(), 1 / direction.z());
    nearX = inverse.x < 0 ? 3 : 0;
    nearY = inverse.y < 0 ? 4 : 1;
    nearZ = inverse.z < 0 ? 5 : 2;
    next = end;
    count = 0;
    if (tree.items.length > 0) {
      push(tree.boxes, 0);
    }
  }

  /** The place among the items of the next one that may lie before a hit, or -1. */
  int next(Hierarchy tree, Hit hit) {
    while (next == end) {
      if (count == 0) {
        return -1;
      }
      int node = waiting[--count];
      if (entries[count] < hit.t) {
        int first = tree.nodes[2 * node];
        next = first;
        end = first + tree.nodes[2 * node + 1];
        if (next == end) {
          pushChildren(tree.boxes, first);
        }
      }
    }
    return next++;
  }

  /** The nearer child goes on top: a hit in it may rule out all that is in the other. */
  private void pushChildren(float[] boxes, int first) {
    int below = count;
    push(boxes, first);
    push(boxes, first + 1);
    if (count == below + 2 && entries[below] < entries[below + 1]) {
      double nearer = entries[below];
      entries[below] = entries[below + 1];
      entries[below + 1] = nearer;
      waiting[below] = first + 1;
      waiting[below + 1] = first;
    }
  }

  /** Puts a node on the stack if the ray is within all three slabs of its box at once. */
  private void push(float[] boxes, int node) {
    int at = node * Boxes.STRIDE;
    double enters = later((boxes[at + nearX] - origin.x) * inverse.x, 0);
    enters = later((boxes[at + nearY] - origin.y) * inverse.y, enters);
    enters = later((boxes[at + nearZ] - origin.z) * inverse.z, enters) * EARLY;
    // A ray within a side of the box gives not a number, which every comparison passes over.
    if (!((boxes[at + 3 - nearX] - origin.x) * inverse.x < enters
        || (boxes[at + 5 - nearY] - origin.y) * inverse.y < enters
        || (boxes[at + 7 - nearZ] - origin.z) * inverse.z < enters)) {
      waiting[count] = node;
      entries[count++] = enters;
    }
  }

  private static double later(double t, double known) {
    return t > known ? t : known;
  }
}
