package rasterscape.lab.shading;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3dc;
import rasterscape.diagram.Diagram;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;

/** A cut through a rough surface under a microscope, with the rays that its facets mirror. */
final class Facets {
  private static final int GROOVES = 13;
  private static final double WIDTH = 1.0 / GROOVES;

  private Facets() {}

  static void draw(Diagram diagram, Rect area, double roughness, Vector3dc toLight) {
    Plot plot = diagram.plot(area, -1.2, -0.2, 1.2, 0.62);
    List<Vector2dc> profile = profile(roughness);
    Vector2dc light = new Vector2d(toLight.x(), toLight.y());
    for (int i = 1; i < profile.size(); i++) {
      Vector2d along = new Vector2d(profile.get(i)).sub(profile.get(i - 1));
      Vector2d middle = new Vector2d(profile.get(i)).fma(-0.5, along);
      Vector2d normal = new Vector2d(-along.y, along.x).normalize();
      Vector2d mirrored = new Vector2d(light).mul(-1).fma(2 * normal.dot(light), normal);
      if (isOpen(profile, middle, light)) {
        plot.line(middle, new Vector2d(middle).fma(0.3, light), Ink.ORANGE.faded(0.45).line(1));
        if (isOpen(profile, middle, mirrored)) {
          plot.line(middle, new Vector2d(middle).fma(0.45, mirrored), Ink.BLUE.line(1.5));
        }
      }
    }
    profile.addAll(List.of(new Vector2d(1, -0.4), new Vector2d(-1, -0.4)));
    plot.polygon(profile, Ink.EDGE.wash());
    diagram.caption(area, "Each facet is a mirror", Ink.TEXT);
  }

  /** V-shaped grooves from x = -1 to 1, whose slopes are spread as GGX's are along one axis. */
  static List<Vector2dc> profile(double roughness) {
    List<Vector2dc> profile = new ArrayList<>();
    profile.add(new Vector2d(-1, 0));
    for (int i = 0; i < GROOVES; i++) {
      // Evenly spaced shares in a shuffled order, through the inverse of the distribution.
      double share = (i * 5 % GROOVES + 0.5) / GROOVES;
      double slope = roughness * share / Math.sqrt(1 - share * share);
      profile.add(new Vector2d((2 * i + 1) * WIDTH - 1, -slope * WIDTH));
      profile.add(new Vector2d((2 * i + 2) * WIDTH - 1, 0));
    }
    return profile;
  }

  /** Whether a ray gets away: it rises, and passes over every corner on its side. */
  private static boolean isOpen(List<Vector2dc> profile, Vector2dc from, Vector2dc ray) {
    for (Vector2dc corner : profile) {
      double run = (corner.x() - from.x()) / ray.x();
      if (run > 0 && from.y() + run * ray.y() < corner.y()) {
        return false;
      }
    }
    return ray.y() > 0;
  }
}
