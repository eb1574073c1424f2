package rasterscape.color;

import java.util.ArrayList;
import java.util.List;
import rasterscape.base.Memo;

/**
 * The chromaticities of pure wavelengths. With the line of purples, they enclose all that light can
 * have.
 */
public final class Locus {
  /** Beyond it, in nanometers, the chromaticity no longer changes. */
  private static final int RED_END = 700;

  private static final Memo<Observer, List<Chromaticity>> OUTLINE = new Memo<>(Locus::trace);

  /**
   * Where the line from a white through a color leaves the diagram.
   *
   * @param nanometers 0 on the line of purples
   * @param purity how far along that line the color lies: 0 at the white, 1 at the edge
   */
  public record Edge(Chromaticity point, double nanometers, double purity) {}

  private Locus() {}

  public static Chromaticity at(double nanometers) {
    return Chromaticity.of(Observer.cie1931().at(nanometers));
  }

  /** From violet to red, a point for each sample. */
  public static List<Chromaticity> outline() {
    return OUTLINE.get(Observer.cie1931());
  }

  public static boolean contains(Chromaticity color) {
    return edge(Chromaticity.D65, color).purity() <= 1.001;
  }

  /** The dominant wavelength and the excitation purity. The white itself has a purity of 0. */
  public static Edge edge(Chromaticity white, Chromaticity color) {
    List<Chromaticity> outline = outline();
    double dx = color.x() - white.x();
    double dy = color.y() - white.y();
    for (int i = 0; i < outline.size(); i++) {
      Chromaticity from = outline.get(i);
      Chromaticity to = outline.get((i + 1) % outline.size());
      double sideOfFrom = dx * (from.y() - white.y()) - dy * (from.x() - white.x());
      double sideOfTo = dx * (to.y() - white.y()) - dy * (to.x() - white.x());
      // The outline runs clockwise, so it crosses the ray from left to right, and its extension the
      // other way.
      if (sideOfFrom >= 0 && sideOfTo < 0) {
        double share = sideOfFrom / (sideOfFrom - sideOfTo);
        Chromaticity point = from.toward(to, share);
        double nanometers =
            i + 1 < outline.size() ? Spectrum.FIRST + Spectrum.STEP * (i + share) : 0;
        return new Edge(
            point, nanometers, white.distance(color) / Math.max(white.distance(point), 1e-9));
      }
    }
    return new Edge(white, 0, 0);
  }

  private static List<Chromaticity> trace(Observer observer) {
    List<Chromaticity> outline = new ArrayList<>();
    for (int nm = Spectrum.FIRST; nm <= RED_END; nm += Spectrum.STEP) {
      outline.add(Chromaticity.of(observer.at(nm)));
    }
    return outline;
  }
}
