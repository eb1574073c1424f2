package rasterscape.lab.texture;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import rasterscape.base.Hash;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.format.Model;
import rasterscape.geometry.Points;
import rasterscape.geometry.Vertices;
import rasterscape.image.Texture;
import rasterscape.lab.lesson.Pick;
import rasterscape.scene.Paint;
import rasterscape.scene.TextureMap;

/** Where the triangles that share one flat texture lie on it. */
final class UvLayout {
  /** More would take too long to draw, and could not be told apart. */
  static final int MOST_DRAWN = 7000;

  private static final int MOST_FOUND = 12;

  /** How far a weight may be below 0 for its point to count as inside, since uvs are rounded. */
  private static final double SLACK = 1e-6;

  private final List<Model.Part> parts = new ArrayList<>();
  private int count;

  // The uvs of the triangle at hand.
  private final Vector2d a = new Vector2d();
  private final Vector2d b = new Vector2d();
  private final Vector2d c = new Vector2d();

  UvLayout(List<Model.Part> all, Texture texture) {
    for (Model.Part part : all) {
      if (part.hasUvs() && map(part).texture().equals(texture)) {
        parts.add(part);
        count += part.mesh().triangles().count();
      }
    }
  }

  /** How a part that has a flat texture reads it. */
  static TextureMap map(Model.Part part) {
    return ((Paint.Textured) part.material().paint()).map();
  }

  /** Where a vertex reads its part's texture. */
  static Vector2d uv(Model.Part part, int vertex, Vector2d dest) {
    float[] details = part.mesh().vertices().details();
    Vector4dc place = map(part).place();
    int at = vertex * Vertices.DETAIL_STRIDE + Vertices.UV;
    return at < details.length
        ? dest.set(details[at] * place.x() + place.z(), details[at + 1] * place.y() + place.w())
        : dest.set(0, 0);
  }

  int count() {
    return count;
  }

  /** Draws the triangles, or a sample of them, in a plot whose units are uvs. */
  void draw(Plot plot, Pen pen) {
    int stride = (count + MOST_DRAWN - 1) / MOST_DRAWN;
    List<List<Vector2dc>> outlines = new ArrayList<>();
    int first = 0;
    for (Model.Part part : parts) {
      int triangles = part.mesh().triangles().count();
      for (; first < triangles; first += stride) {
        // Any one of each run: always the first would fall in step with a regular mesh's rows.
        load(
            part,
            first + (Hash.hash(outlines.size()) >>> 1) % Math.min(stride, triangles - first),
            0.5,
            0.5);
        outlines.add(Points.flat(a.x, a.y, b.x, b.y, c.x, c.y));
      }
      first -= triangles;
    }
    plot.polygons(outlines, pen);
  }

  /** Some or all of the points that have a uv. The one nearest to a position comes first. */
  List<Pick> pointsAt(double u, double v, Vector3dc position) {
    List<Pick> found = new ArrayList<>();
    for (Model.Part part : parts) {
      int[] indices = part.mesh().triangles().indices();
      float[] details = part.mesh().vertices().details();
      Vector4dc place = map(part).place();
      for (int triangle = 0; 3 * triangle < indices.length; triangle++) {
        if (!mayReach(details, indices, triangle, place, v)) {
          continue;
        }
        load(part, triangle, u, v);
        double oppositeA = (b.x - u) * (c.y - v) - (b.y - v) * (c.x - u);
        double oppositeB = (c.x - u) * (a.y - v) - (c.y - v) * (a.x - u);
        double oppositeC = (a.x - u) * (b.y - v) - (a.y - v) * (b.x - u);
        double sum = oppositeA + oppositeB + oppositeC;
        if (sum != 0
            && oppositeA / sum > -SLACK
            && oppositeB / sum > -SLACK
            && oppositeC / sum > -SLACK) {
          Vector3d weights = new Vector3d(oppositeA / sum, oppositeB / sum, oppositeC / sum);
          keep(new Pick(part, triangle, weights), position, found);
        }
      }
    }
    return found;
  }

  /** A quick test that rules out most triangles: whether any repeat of one reaches a v. */
  private static boolean mayReach(
      float[] details, int[] indices, int triangle, Vector4dc place, double v) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 3 * triangle; i < 3 * triangle + 3; i++) {
      double above =
          details[indices[i] * Vertices.DETAIL_STRIDE + Vertices.UV + 1] * place.y()
              + place.w()
              - v;
      low = Math.min(low, above);
      high = Math.max(high, above);
    }
    return Math.floor(high + SLACK) >= low - SLACK;
  }

  private static void keep(Pick pick, Vector3dc position, List<Pick> found) {
    if (!found.isEmpty()
        && pick.position().distance(position) < found.get(0).position().distance(position)) {
      pick = found.set(0, pick);
    }
    if (found.size() < MOST_FOUND) {
      found.add(pick);
    }
  }

  /** Takes up a triangle. Of all its copies on a repeating texture, it is the one nearest a uv. */
  private void load(Model.Part part, int triangle, double u, double v) {
    int[] indices = part.mesh().triangles().indices();
    uv(part, indices[3 * triangle], a);
    uv(part, indices[3 * triangle + 1], b);
    uv(part, indices[3 * triangle + 2], c);
    if (map(part).wrap() == Texture.Wrap.REPEAT) {
      double right = turns(a.x, b.x, c.x, u);
      double up = turns(a.y, b.y, c.y, v);
      a.add(right, up);
      b.add(right, up);
      c.add(right, up);
    }
  }

  /** The whole number that brings the middle of three coordinates' range nearest to a goal. */
  private static double turns(double p, double q, double r, double goal) {
    double middle = (Math.min(p, Math.min(q, r)) + Math.max(p, Math.max(q, r))) / 2;
    return Math.floor(goal - middle + 0.5);
  }
}
