package rasterscape.geometry;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A surface that is given by an equation, in object space. The solids are those of {@link Shapes},
 * with the same uvs. The flat ones lie in the plane z = 0 and face +z.
 *
 * @param outline a polygon's corners; empty for the other kinds
 */
public record Analytic(Kind kind, List<Vector2dc> outline) {
  /** A line crosses none of them more often. */
  public static final int MOST_CROSSINGS = 4;

  /** The radius of the circle through the middle of the torus's tube. */
  public static final double RING = 1 - Shapes.TUBE;

  /** Side and cap overlap by this much, so that no ray slips between them. */
  private static final double SEAM = 1e-9;

  /** The kinds of surface. */
  public enum Kind {
    PLANE,
    POLYGON,
    DISC,
    SPHERE,
    CYLINDER,
    CONE,
    TORUS
  }

  public static Analytic of(Kind kind) {
    return new Analytic(kind, List.of());
  }

  public boolean isFlat() {
    return kind == Kind.PLANE || kind == Kind.POLYGON || kind == Kind.DISC;
  }

  /** The surface's equation at the points o + t·d, as a polynomial in t. It knows no ends. */
  public double[] equation(Vector3dc o, Vector3dc d) {
    // x² + z² along the ray.
    double a = d.x() * d.x() + d.z() * d.z();
    double b = 2 * (o.x() * d.x() + o.z() * d.z());
    double c = o.x() * o.x() + o.z() * o.z();
    double belowTip = 1 - o.y();
    return switch (kind) {
      case PLANE, POLYGON, DISC -> new double[] {o.z(), d.z()};
      case SPHERE -> new double[] {o.dot(o) - 1, 2 * o.dot(d), d.dot(d)};
      case CYLINDER -> new double[] {c - 1, b, a};
      case CONE ->
          new double[] {
            c - belowTip * belowTip / 4, b + belowTip * d.y() / 2, a - d.y() * d.y() / 4
          };
      case TORUS -> {
        // (|p|² + R² − r²)² − 4R²(x² + z²), where the bracket is s·t² + m·t + k.
        double s = d.dot(d);
        double m = 2 * o.dot(d);
        double k = o.dot(o) + RING * RING - Shapes.TUBE * Shapes.TUBE;
        double f = 4 * RING * RING;
        yield new double[] {
          k * k - f * c, 2 * m * k - f * b, m * m + 2 * s * k - f * a, 2 * s * m, s * s
        };
      }
    };
  }

  /** Whether a point that solves the equation lies within the surface's ends or its outline. */
  public boolean contains(double x, double y) {
    return switch (kind) {
      case POLYGON -> Outlines.winding(outline, new Vector2d(x, y)) % 2 != 0;
      case DISC -> x * x + y * y <= 1;
      case CYLINDER, CONE -> Math.abs(y) <= 1 + SEAM;
      case PLANE, SPHERE, TORUS -> true;
    };
  }

  /**
   * Writes each t at which o + t·d lies on the surface or its caps, and tells how many there are.
   */
  public int crossings(Vector3dc o, Vector3dc d, double[] found) {
    // From far away the coefficients would drown in rounding. So this starts next to the center.
    double start = isFlat() ? 0 : -o.dot(d) / d.dot(d);
    Vector3d near = new Vector3d(o).fma(start, d);
    if (!isFlat() && near.dot(near) > (kind == Kind.SPHERE || kind == Kind.TORUS ? 1 : 2)) {
      return 0;
    }
    double speed = d.length();
    int count = 0;
    for (int i = 0, roots = Roots.of(equation(near, new Vector3d(d).div(speed)), found);
        i < roots;
        i++) {
      double t = found[i] / speed;
      if (contains(near.x + t * d.x(), near.y + t * d.y())) {
        found[count++] = start + t;
      }
    }
    int caps = kind == Kind.CYLINDER ? 2 : kind == Kind.CONE ? 1 : 0;
    for (int cap = 0; cap < caps; cap++) {
      double t = (2 * cap - 1 - near.y) / d.y();
      if (Vector2d.lengthSquared(near.x + t * d.x(), near.z + t * d.z()) <= 1 + SEAM) {
        found[count++] = start + t;
      }
    }
    return count;
  }

  /** The outward unit normal at a point of the surface: the gradient of its equation. */
  public Vector3d normalAt(Vector3dc p, Vector3d dest) {
    double radius = Vector2d.length(p.x(), p.z());
    if (isOnCap(p, radius)) {
      return dest.set(0, p.y() < 0 ? -1 : 1, 0);
    }
    double beyondRing = 1 - RING / radius;
    return switch (kind) {
      case PLANE, POLYGON, DISC -> dest.set(0, 0, 1);
      case SPHERE -> dest.set(p).normalize();
      case CYLINDER -> dest.set(p.x(), 0, p.z()).normalize();
      case CONE -> radius > 0 ? dest.set(p.x(), radius / 2, p.z()).normalize() : dest.set(0, 1, 0);
      case TORUS -> dest.set(p.x() * beyondRing, p.y(), p.z() * beyondRing).normalize();
    };
  }

  /** The texture coordinates at a point on or near the surface, in x and y. */
  public Vector3d uvAt(Vector3dc p, Vector3d dest) {
    if (isFlat()) {
      return dest.set((p.x() + 1) / 2, (p.y() + 1) / 2, 0);
    }
    double radius = Vector2d.length(p.x(), p.z());
    boolean onCap = isOnCap(p, radius);
    // Along the profile, as a share of its whole length.
    double v =
        switch (kind) {
          case CYLINDER -> (!onCap ? p.y() + 2 : p.y() < 0 ? radius : 4 - radius) / 4;
          case CONE -> (onCap ? radius : 1 + Math.sqrt(5) * (1 - radius)) / (1 + Math.sqrt(5));
          case TORUS -> turns(p.y(), radius - RING);
          default -> Math.atan2(radius, -p.y()) / Math.PI;
        };
    return dest.set(turns(p.x(), p.z()), v, 0);
  }

  /** The way that u grows at a point. */
  public Vector3d tangentAt(Vector3dc p, Vector3d dest) {
    return isFlat() ? dest.set(1, 0, 0) : dest.set(p.z(), 0, -p.x());
  }

  /** Whether a point is nearer to a flat end than to the side. */
  private boolean isOnCap(Vector3dc p, double radius) {
    return kind == Kind.CYLINDER
        ? 1 - Math.abs(p.y()) < 1 - radius
        : kind == Kind.CONE && 1 + p.y() < (1 - p.y()) / 2 - radius;
  }

  /** An angle from 0 to 1, which is a half where the sine is 0 and the cosine positive. */
  private static double turns(double sine, double cosine) {
    return 0.5 + Math.atan2(sine, cosine) / (2 * Math.PI);
  }
}
