package rasterscape.ray;

import java.util.List;

/** A copy of all that decides a traced scene's pixels. It outlasts the scene. */
public final class PackedScene {
  /** Those of its message: the kind, a number of its own, and then the scene. */
  final double[] numbers;

  /** The vertices, triangles and textures that the numbers refer to. */
  final List<Message> parts;

  PackedScene(double[] numbers, List<Message> parts) {
    this.numbers = numbers;
    this.parts = parts;
  }

  /** The size of its meshes and textures. */
  public double bytes() {
    double bytes = 0;
    for (Message part : parts) {
      bytes += 4.0 * (part.floats.length + part.ints.length) + part.bytes.length;
    }
    return bytes;
  }

  int number() {
    return (int) numbers[1];
  }

  /** Whether both give the same picture. Only for scenes that one writer packed. */
  public boolean isSameAs(PackedScene other) {
    boolean same = numbers.length == other.numbers.length;
    for (int i = 2; same && i < numbers.length; i++) {
      same = numbers[i] == other.numbers[i];
    }
    return same;
  }
}
