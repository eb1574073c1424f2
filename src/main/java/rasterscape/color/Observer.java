package rasterscape.color;

import java.util.List;
import java.util.function.UnaryOperator;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Lists;
import rasterscape.base.Memo;

/** Three curves that turn any spectrum into three numbers. */
public record Observer(List<Spectrum> curves) {
  /** What a watt gives where ȳ is 1, by day. */
  public static final double LUMENS_PER_WATT = 683.002;

  /** What a watt gives where V′ is 1, by night. */
  public static final double NIGHT_LUMENS_PER_WATT = 1700;

  /** The share of the red lamp in the luminance of CIE RGB's white, which scales its curves. */
  private static final double RED_SHARE = 0.17697;

  /** From CIE 170-2, column by column. It gives the XYZ of 2006, which is not that of 1931. */
  public static final Matrix3dc XYZ_FROM_LMS =
      new Matrix3d(
          1.94735469, 0.68990272, 0, -1.41445123, 0.34832189, 0, 0.36476327, 0, 1.93485343);

  private static final Memo<String, Observer> CIE_1931 = new Memo<>(Observer::read);
  private static final Memo<String, Observer> CONES = new Memo<>(Observer::read);

  /** x̄, ȳ and z̄: the observer behind every XYZ of this package. */
  public static Observer cie1931() {
    return CIE_1931.get(ObserverTables.CIE_1931);
  }

  /** How much of the lamps at 700, 546.1 and 435.8 nm matches each wavelength. */
  public static Observer cieRgb() {
    return cie1931().converted(xyz -> RgbSpace.CIE_RGB.linearFromXyz(xyz).mul(RED_SHARE));
  }

  /** The XYZ of the three lamps of {@link #cieRgb}, in its units. */
  public static Vector3d xyzOfLamps(Vector3dc amounts) {
    return RgbSpace.CIE_RGB.xyzFromLinear(amounts).div(RED_SHARE);
  }

  /** L, M and S, each with its peak at 1. */
  public static Observer cones() {
    return CONES.get(ObserverTables.CONES);
  }

  public static Observer cie2006() {
    return cones().converted(lms -> lms.mul(XYZ_FROM_LMS));
  }

  public static Spectrum rods() {
    return Spectrum.tabulated(ObserverTables.RODS, 0);
  }

  /** The response to one wavelength. */
  public Vector3d at(double nm) {
    return new Vector3d(curves.get(0).at(nm), curves.get(1).at(nm), curves.get(2).at(nm));
  }

  /** The three integrals of a spectrum under the curves. */
  public Vector3d sees(Spectrum light) {
    return new Vector3d(
        curves.get(0).dot(light), curves.get(1).dot(light), curves.get(2).dot(light));
  }

  /**
   * The response to a surface, scaled so that a perfect white has 1 in the middle. In the dark, 0.
   */
  public Vector3d sees(Spectrum light, Spectrum reflectance) {
    double white = curves.get(1).dot(light);
    return sees(light.times(reflectance)).mul(white > 1e-30 ? 1 / white : 0);
  }

  /**
   * The same observer in other coordinates. The conversion has to be linear, and may reuse its
   * argument.
   */
  public Observer converted(UnaryOperator<Vector3d> conversion) {
    return new Observer(
        Lists.map(
            List.of(0, 1, 2), curve -> Spectrum.of(nm -> conversion.apply(at(nm)).get(curve))));
  }

  private static Observer read(String table) {
    return new Observer(Lists.map(List.of(0, 1, 2), curve -> Spectrum.tabulated(table, curve)));
  }
}
