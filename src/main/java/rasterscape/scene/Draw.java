package rasterscape.scene;

import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.geometry.Analytic;
import rasterscape.geometry.Mesh;

/**
 * One draw call: a mesh, where it is and what it is made of.
 *
 * @param firstTriangle the number of the mesh's first triangle among all those of its scene
 * @param tint a color that marks this draw, laid over the material's
 * @param ownNormalMatrix takes normals to world space, in place of the inverse transpose
 * @param analytic the surface that the mesh stands for, which rays meet in its place
 */
public record Draw(
    Mesh mesh,
    Matrix4dc worldFromObject,
    Material material,
    int firstTriangle,
    @Nullable Vector3dc tint,
    @Nullable Matrix3dc ownNormalMatrix,
    @Nullable Analytic analytic,
    @Nullable Motion motion) {
  /** A matrix whose determinant is nearer to zero than this counts as singular. */
  private static final double LEAST_DETERMINANT = 1e-12;

  public Draw(
      Mesh mesh,
      Matrix4dc worldFromObject,
      Material material,
      int firstTriangle,
      @Nullable Vector3dc tint) {
    this(mesh, worldFromObject, material, firstTriangle, tint, null, null, null);
  }

  public Draw withNormalMatrix(Matrix3dc matrix) {
    return new Draw(mesh, worldFromObject, material, firstTriangle, tint, matrix, analytic, motion);
  }

  public Draw with(@Nullable Analytic surface, @Nullable Motion moving) {
    return new Draw(
        mesh, worldFromObject, material, firstTriangle, tint, ownNormalMatrix, surface, moving);
  }

  /**
   * Takes normals to world space. The inverse transpose keeps them square to a surface that is
   * scaled unevenly. It is the cofactors over the determinant, and since normals are normalized
   * afterward, the cofactors alone serve for a matrix that has no inverse.
   */
  public Matrix3dc normalMatrix() {
    if (ownNormalMatrix != null) {
      return ownNormalMatrix;
    }
    Matrix4dc m = worldFromObject;
    Vector3d x = new Vector3d(m.m00(), m.m01(), m.m02());
    Vector3d y = new Vector3d(m.m10(), m.m11(), m.m12());
    Vector3d z = new Vector3d(m.m20(), m.m21(), m.m22());
    Vector3d yz = new Vector3d(y).cross(z);
    double determinant = x.dot(yz);
    double scale = Math.abs(determinant) < LEAST_DETERMINANT ? 1 : 1 / determinant;
    return new Matrix3d(yz.mul(scale), z.cross(x).mul(scale), x.cross(y).mul(scale));
  }
}
