package rasterscape.ray;

/** Boxes along the axes, packed into an array: the least x, y and z of each, then the greatest. */
final class Boxes {
  /** Numbers for a box. */
  static final int STRIDE = 6;

  private Boxes() {}

  static void clear(float[] boxes, int box) {
    for (int axis = 0, at = box * STRIDE; axis < 3; axis++, at++) {
      boxes[at] = Float.POSITIVE_INFINITY;
      boxes[at + 3] = Float.NEGATIVE_INFINITY;
    }
  }

  /** Widens a box along one axis. What is not a number is passed over. */
  static void widen(float[] boxes, int box, int axis, float low, float high) {
    int at = box * STRIDE + axis;
    if (low < boxes[at]) {
      boxes[at] = low;
    }
    if (high > boxes[at + 3]) {
      boxes[at + 3] = high;
    }
  }

  /** Widens a box until it holds another. */
  static void grow(float[] boxes, int box, float[] others, int other) {
    for (int axis = 0, at = other * STRIDE; axis < 3; axis++, at++) {
      widen(boxes, box, axis, others[at], others[at + 3]);
    }
  }

  static float center(float[] boxes, int box, int axis) {
    return (boxes[box * STRIDE + axis] + boxes[box * STRIDE + 3 + axis]) / 2;
  }

  static double side(float[] boxes, int box, int axis) {
    return (double) boxes[box * STRIDE + 3 + axis] - boxes[box * STRIDE + axis];
  }

  /** Half of a box's surface. */
  static double area(float[] boxes, int box) {
    double x = side(boxes, box, 0);
    double y = side(boxes, box, 1);
    double z = side(boxes, box, 2);
    return x * y + y * z + z * x;
  }
}
