package rasterscape.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Versioned;

/** Positions and unit normals in object space, laid out as a GPU's vertex buffer. */
public final class Vertices implements Versioned {
  /** Numbers for each vertex: x, y and z of the position, then of the normal. */
  public static final int STRIDE = 6;

  /** Where a vertex's normal begins. */
  public static final int NORMAL = 3;

  private final float[] data;
  private final Box bounds = new Box();
  private int version;

  public Vertices(int count) {
    data = new float[count * STRIDE];
  }

  /** Writes one vertex. Call {@link #finish} after the last. */
  public void set(int index, Vector3dc position, Vector3dc normal) {
    store(position, data, index * STRIDE);
    store(normal, data, index * STRIDE + NORMAL);
  }

  /** Takes note that vertices were written. */
  public Vertices finish() {
    bounds.clear();
    for (int at = 0; at < data.length; at += STRIDE) {
      bounds.include(data[at], data[at + 1], data[at + 2]);
    }
    version++;
    return this;
  }

  public int count() {
    return data.length / STRIDE;
  }

  /** The numbers themselves, not a copy. */
  public float[] data() {
    return data;
  }

  public Box bounds() {
    return bounds;
  }

  @Override
  public int version() {
    return version;
  }

  /** Reads three numbers of a vertex buffer. */
  public static Vector3d load(float[] buffer, int at, Vector3d dest) {
    return dest.set(buffer[at], buffer[at + 1], buffer[at + 2]);
  }

  static void store(Vector3dc vector, float[] buffer, int at) {
    buffer[at] = (float) vector.x();
    buffer[at + 1] = (float) vector.y();
    buffer[at + 2] = (float) vector.z();
  }
}
