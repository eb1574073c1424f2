package rasterscape.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Versioned;

/**
 * Positions and unit normals in object space, laid out as a GPU's vertex buffer. A second buffer
 * may hold each vertex's details: texture coordinates, a tangent and a color.
 */
public final class Vertices implements Versioned {
  /** Numbers for each vertex: x, y and z of the position, then of the normal. */
  public static final int STRIDE = 6;

  /** Where a vertex's normal begins. */
  public static final int NORMAL = 3;

  /** Numbers for each vertex among the details. */
  public static final int DETAIL_STRIDE = 9;

  /** Where u and v begin. */
  public static final int UV = 0;

  /** Where the tangent begins: the way that u grows, then 1 if v grows along N × T, or else -1. */
  public static final int TANGENT = 2;

  /** Where the linear red, green and blue begin. */
  public static final int COLOR = 6;

  private final float[] data;
  private final float[] details;
  private final Box bounds = new Box();
  private int version;

  /** Vertices without details. */
  public Vertices(int count) {
    this(count, 0);
  }

  private Vertices(int count, int detailStride) {
    data = new float[count * STRIDE];
    details = new float[count * detailStride];
  }

  /** Vertices with details. They are white at first. */
  public static Vertices detailed(int count) {
    Vertices vertices = new Vertices(count, DETAIL_STRIDE);
    Vector3d white = new Vector3d(1);
    for (int index = 0; index < count; index++) {
      vertices.setColor(index, white);
    }
    return vertices;
  }

  /** Writes one vertex. Call {@link #finish} after the last. */
  public void set(int index, Vector3dc position, Vector3dc normal) {
    store(position, data, index * STRIDE);
    store(normal, data, index * STRIDE + NORMAL);
  }

  public void setUv(int index, double u, double v) {
    details[index * DETAIL_STRIDE + UV] = (float) u;
    details[index * DETAIL_STRIDE + UV + 1] = (float) v;
  }

  public void setTangent(int index, Vector3dc tangent, double handedness) {
    store(tangent, details, index * DETAIL_STRIDE + TANGENT);
    details[index * DETAIL_STRIDE + TANGENT + 3] = (float) handedness;
  }

  public void setColor(int index, Vector3dc linear) {
    store(linear, details, index * DETAIL_STRIDE + COLOR);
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

  /** The details themselves, not a copy. Empty if there are none. */
  public float[] details() {
    return details;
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

  /** Writes three numbers of a vertex buffer. */
  public static void store(Vector3dc vector, float[] buffer, int at) {
    buffer[at] = (float) vector.x();
    buffer[at + 1] = (float) vector.y();
    buffer[at + 2] = (float) vector.z();
  }
}
