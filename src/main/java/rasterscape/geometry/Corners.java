package rasterscape.geometry;

import org.joml.Vector3d;

/**
 * A mesh with three vertices of its own for every triangle.
 *
 * <p>A WebGL shader cannot ask which triangle it is in. Drawn like this, vertex n belongs to
 * triangle n / 3, which is what flat shading, face colors and wireframes need to know.
 */
public final class Corners {
  /** Numbers for each corner: those of {@link Vertices}, then the point at which it is lit. */
  public static final int STRIDE = 9;

  /** Where a corner's lit point begins. */
  public static final int LIT_POINT = 6;

  private final Vector3d[] positions = {new Vector3d(), new Vector3d(), new Vector3d()};
  private final Vector3d center = new Vector3d();
  private final Vector3d normal = new Vector3d();
  private final Vector3d side = new Vector3d();
  private float[] data = new float[0];

  /**
   * The corners of a mesh, at the start of an array that the next call reuses. If {@code flat}, all
   * three corners get the face's normal and are lit at its center, so they come out the same.
   */
  public float[] of(Mesh mesh, boolean flat) {
    int[] indices = mesh.triangles().indices();
    float[] vertices = mesh.vertices().data();
    if (data.length < indices.length * STRIDE) {
      data = new float[indices.length * STRIDE];
    }
    for (int first = 0; first < indices.length; first += 3) {
      for (int k = 0; k < 3; k++) {
        Vertices.load(vertices, indices[first + k] * Vertices.STRIDE, positions[k]);
      }
      if (flat) {
        center.set(positions[0]).add(positions[1]).add(positions[2]).div(3);
        positions[1]
            .sub(positions[0], normal)
            .cross(positions[2].sub(positions[0], side))
            .normalize();
      }
      for (int k = 0; k < 3; k++) {
        if (!flat) {
          Vertices.load(vertices, indices[first + k] * Vertices.STRIDE + Vertices.NORMAL, normal);
        }
        int at = (first + k) * STRIDE;
        Vertices.store(positions[k], data, at);
        Vertices.store(normal, data, at + Vertices.NORMAL);
        Vertices.store(flat ? center : positions[k], data, at + LIT_POINT);
      }
    }
    return data;
  }

  /** The {@linkplain Vertices#details details} of a mesh's corners. */
  public static float[] detailsOf(Mesh mesh) {
    int[] indices = mesh.triangles().indices();
    int stride = Vertices.DETAIL_STRIDE;
    float[] details = new float[indices.length * stride];
    for (int i = 0; i < indices.length; i++) {
      System.arraycopy(mesh.vertices().details(), indices[i] * stride, details, i * stride, stride);
    }
    return details;
  }
}
