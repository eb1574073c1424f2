package rasterscape.shading;

import org.joml.Vector3d;
import org.joml.Vector4d;
import rasterscape.geometry.Vertices;

/** What the vertex shader hands on: {@code gl_Position} and the {@code out} variables. */
public final class ShadedVertex {
  /** The position in clip space. */
  public final Vector4d clip = new Vector4d();

  /** The position in object space. */
  public final Vector3d position = new Vector3d();

  /** The offset from the eye, along the world's axes. */
  public final Vector3d offset = new Vector3d();

  /** The unit normal in world space. */
  public final Vector3d normal = new Vector3d();

  /** The unit vector V at which the vertex was lit, under flat and Gouraud shading. */
  public final Vector3d toEye = new Vector3d();

  /** The result of {@link Lighting#lightTerms}, under flat and Gouraud shading. */
  public final Vector3d terms = new Vector3d();

  /** The texture coordinates, in x and y. */
  public final Vector3d uv = new Vector3d();

  /** The linear color. */
  public final Vector3d color = new Vector3d();

  /** The way that u grows, in world space. */
  public final Vector3d tangent = new Vector3d();

  /** 1 if v grows along N × T, or -1 where the texture is mirrored. */
  public double handedness;

  /** Takes a vertex as it is in its mesh, with the normal and the tangent still in object space. */
  public void load(Vertices vertices, int index) {
    Vertices.load(vertices.data(), index * Vertices.STRIDE, position);
    Vertices.load(vertices.data(), index * Vertices.STRIDE + Vertices.NORMAL, normal);
    loadDetails(vertices.details(), index);
  }

  void loadDetails(float[] details, int index) {
    int at = index * Vertices.DETAIL_STRIDE;
    if (details.length > 0) {
      uv.set(details[at + Vertices.UV], details[at + Vertices.UV + 1], 0);
      Vertices.load(details, at + Vertices.COLOR, color);
      Vertices.load(details, at + Vertices.TANGENT, tangent);
      handedness = details[at + Vertices.TANGENT + 3];
    }
  }
}
