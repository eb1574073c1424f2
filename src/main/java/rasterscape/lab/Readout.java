package rasterscape.lab;

import org.joml.Matrix4dc;
import org.joml.Vector3dc;

/** A labeled value that is shown beside the picture. */
public sealed interface Readout {
  String label();

  /** Words or a number, ready to show. */
  record Text(String label, String text) implements Readout {}

  /** A point or a direction. */
  record Vector(String label, Vector3dc value) implements Readout {}

  /** A 4×4 matrix, to be typeset as one. */
  record Matrix(String label, Matrix4dc value) implements Readout {}
}
