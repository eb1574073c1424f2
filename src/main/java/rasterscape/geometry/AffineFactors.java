package rasterscape.geometry;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * An affine map of the plane as T · R · S · H: a shear along x, a scale, a rotation and a
 * translation. Every one can be written so, even a singular one.
 *
 * @param angle counter-clockwise, in radians
 */
public record AffineFactors(
    Vector2dc offset, double angle, double scaleX, double scaleY, double shear) {
  /** The factors of a matrix's top two rows. */
  public static AffineFactors of(Matrix3dc m) {
    // R turns x onto the first column, or else y onto the second. A mirror needs one negative
    // scale: it goes to the axis that leaves the smaller turn.
    boolean mirrorsX = m.m00() < 0 && m.m00() * m.m11() < m.m10() * m.m01();
    double scaleX = Vector2d.length(m.m00(), m.m01()) * (mirrorsX ? -1 : 1);
    double angle =
        scaleX == 0
            ? Math.atan2(-m.m10(), m.m11())
            : Math.atan2(m.m01() / scaleX, m.m00() / scaleX);
    Matrix3d rest = Homogeneous.rotation(-angle).mul(m);
    return new AffineFactors(
        new Vector2d(m.m20(), m.m21()),
        angle,
        scaleX,
        rest.m11,
        scaleX == 0 ? 0 : rest.m10 / scaleX);
  }

  /** T, R, S and H. */
  public List<Matrix3dc> factors() {
    return List.of(
        Homogeneous.translation(offset.x(), offset.y()),
        Homogeneous.rotation(angle),
        Homogeneous.scaling(scaleX, scaleY),
        Homogeneous.shear(shear));
  }

  public Matrix3d product() {
    Matrix3d product = new Matrix3d();
    for (Matrix3dc factor : factors()) {
      product.mul(factor);
    }
    return product;
  }
}
