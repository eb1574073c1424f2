package rasterscape.color;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import rasterscape.base.Lists;

/** Makes spectra that differ, and that the 1931 observer cannot tell apart. */
public final class Metamers {
  /** The middles of a screen's three primaries in nanometers, like those of an OLED. */
  private static final List<Double> PRIMARIES = List.of(625.0, 532.0, 458.0);

  private Metamers() {}

  /**
   * What is left of a change of reflectance when all that can be seen under a light is taken out.
   */
  public static Spectrum invisiblePart(Spectrum change, Spectrum light) {
    Spectrum visible = matching(Observer.cie1931().curves(), light, change);
    return Spectrum.of(nm -> change.at(nm) - visible.at(nm));
  }

  /** The light of a screen that looks like another. It is negative somewhere if no screen can. */
  public static Spectrum onScreen(Spectrum light) {
    List<Spectrum> primaries =
        Lists.map(
            PRIMARIES, middle -> Spectrum.of(nm -> Math.exp(-(nm - middle) * (nm - middle) / 500)));
    return matching(primaries, Illuminant.E.spectrum(), light);
  }

  /**
   * The sum of three parts that has a target's XYZ under a light: three equations in three amounts.
   */
  private static Spectrum matching(List<Spectrum> parts, Spectrum light, Spectrum target) {
    List<Vector3d> seen = Lists.map(parts, part -> Observer.cie1931().sees(light, part));
    Vector3d amounts =
        Observer.cie1931()
            .sees(light, target)
            .mul(new Matrix3d(seen.get(0), seen.get(1), seen.get(2)).invert());
    Observer three = new Observer(parts);
    return Spectrum.of(nm -> three.at(nm).dot(amounts));
  }
}
