package rasterscape.ray;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rasterscape.base.Task;

/**
 * Builds a hierarchy from the top down. Each node is split across its longest side, at the place
 * where the surface area heuristic expects the least work for a ray.
 *
 * <p>A node takes three passes over its items. A step may end anywhere in them, so that not even
 * the root of a large mesh holds up a page.
 */
final class HierarchyBuilder implements Task<Hierarchy> {
  private static final int ITEMS_PER_STEP = 20_000;

  /** The slices of a node, between which splits are tried. */
  private static final int BINS = 12;

  /** The cost of testing a node's two children, in tests of an item. */
  private static final double NODE_COST = 1.2;

  private enum Pass {
    MEASURE,
    BIN,
    SORT
  }

  /** A node that is yet to be built, over the items from one place up to another. */
  private record Span(int node, int from, int to, int depth) {}

  private final float[] itemBoxes;
  private final int[] items;
  private final float[] boxes;
  private final int[] nodes;
  private final List<Span> waiting = new ArrayList<>();
  private int nodeCount = 1;
  private int itemsInLeaves;

  // The node at hand.
  private final float[] centers = new float[Boxes.STRIDE];
  private final float[] binBoxes = new float[BINS * Boxes.STRIDE];
  private final int[] binCounts = new int[BINS];
  private final float[] swept = new float[Boxes.STRIDE];
  private final double[] costAbove = new double[BINS];
  private Span span;
  private Pass pass = Pass.MEASURE;
  private int next;
  private int axis;
  private int firstBinAbove;
  private int firstItemAbove;

  HierarchyBuilder(float[] itemBoxes) {
    this.itemBoxes = itemBoxes;
    items = new int[itemBoxes.length / Boxes.STRIDE];
    Arrays.setAll(items, i -> i);
    boxes = new float[(2 * items.length + 1) * Boxes.STRIDE];
    nodes = new int[(2 * items.length + 1) * 2];
    span = begin(new Span(0, 0, items.length, 0));
  }

  @Override
  public boolean isDone() {
    return itemsInLeaves == items.length;
  }

  @Override
  public double progress() {
    return isDone() ? 1 : (double) itemsInLeaves / items.length;
  }

  @Override
  public Hierarchy result() {
    if (nodeCount > ITEMS_PER_STEP) {
      // To trim off the room that was not needed would take longer than a step may.
      return new Hierarchy(boxes, nodes, items);
    }
    return new Hierarchy(
        Arrays.copyOf(boxes, nodeCount * Boxes.STRIDE), Arrays.copyOf(nodes, nodeCount * 2), items);
  }

  @Override
  public void step() {
    for (int i = 0; i < ITEMS_PER_STEP && !isDone(); i++) {
      if (next == span.to) {
        endPass();
      } else if (pass == Pass.MEASURE) {
        measure(items[next++]);
      } else if (pass == Pass.BIN) {
        bin(items[next++]);
      } else {
        sort(next++);
      }
    }
  }

  private Span begin(Span node) {
    pass = Pass.MEASURE;
    next = node.from;
    Boxes.clear(boxes, node.node);
    Boxes.clear(centers, 0);
    return node;
  }

  private void endPass() {
    next = span.from;
    if (pass == Pass.MEASURE && span.to - span.from > 2 && span.depth < Hierarchy.MOST_DEPTH) {
      layOutBins();
      pass = Pass.BIN;
    } else if (pass == Pass.BIN && findSplit()) {
      firstItemAbove = span.from;
      pass = Pass.SORT;
    } else if (pass == Pass.SORT) {
      nodes[2 * span.node] = nodeCount;
      waiting.add(new Span(nodeCount + 1, firstItemAbove, span.to, span.depth + 1));
      span = begin(new Span(nodeCount, span.from, firstItemAbove, span.depth + 1));
      nodeCount += 2;
    } else {
      nodes[2 * span.node] = span.from;
      nodes[2 * span.node + 1] = span.to - span.from;
      itemsInLeaves = span.to;
      span = isDone() ? span : begin(waiting.remove(waiting.size() - 1));
    }
  }

  private void measure(int item) {
    Boxes.grow(boxes, span.node, itemBoxes, item);
    for (int k = 0; k < 3; k++) {
      float center = Boxes.center(itemBoxes, item, k);
      Boxes.widen(centers, 0, k, center, center);
    }
  }

  /** Bins divide the box of the items' centers, so that one huge item cannot crowd the rest. */
  private void layOutBins() {
    axis = Boxes.side(centers, 0, 1) > Boxes.side(centers, 0, 0) ? 1 : 0;
    axis = Boxes.side(centers, 0, 2) > Boxes.side(centers, 0, axis) ? 2 : axis;
    for (int bin = 0; bin < BINS; bin++) {
      Boxes.clear(binBoxes, bin);
      binCounts[bin] = 0;
    }
  }

  private int binOf(int item) {
    double along = Boxes.center(itemBoxes, item, axis) - centers[axis];
    return Math.min((int) (BINS * along / Boxes.side(centers, 0, axis)), BINS - 1);
  }

  private void bin(int item) {
    int bin = binOf(item);
    Boxes.grow(binBoxes, bin, itemBoxes, item);
    binCounts[bin]++;
  }

  /** Finds the cheapest split, and tells whether it is cheaper than a leaf. */
  private boolean findSplit() {
    Boxes.clear(swept, 0);
    for (int bin = BINS - 1, count = 0; bin > 0; bin--) {
      Boxes.grow(swept, 0, binBoxes, bin);
      count += binCounts[bin];
      // A ray that meets a box meets one inside it as often as their areas say.
      costAbove[bin] = count * Boxes.area(swept, 0);
    }
    int all = span.to - span.from;
    double least = (all - NODE_COST) * Boxes.area(boxes, span.node);
    firstBinAbove = 0;
    Boxes.clear(swept, 0);
    for (int bin = 1, count = 0; bin < BINS; bin++) {
      Boxes.grow(swept, 0, binBoxes, bin - 1);
      count += binCounts[bin - 1];
      double cost = count * Boxes.area(swept, 0) + costAbove[bin];
      if (count > 0 && count < all && cost < least) {
        least = cost;
        firstBinAbove = bin;
      }
    }
    return firstBinAbove > 0;
  }

  private void sort(int place) {
    int item = items[place];
    if (binOf(item) < firstBinAbove) {
      items[place] = items[firstItemAbove];
      items[firstItemAbove++] = item;
    }
  }
}
