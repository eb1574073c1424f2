package rasterscape.raster;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.base.Recording;

/**
 * Cuts a triangle down to the view volume, -w ≤ x, y, z ≤ w, one plane at a time (Sutherland and
 * Hodgman). This happens in clip space: after the division by w, a point behind the eye would look
 * like one in front of it.
 */
public final class Clipper {
  /** The planes in the order in which they cut. */
  public static final List<String> PLANES =
      List.of("near", "far", "left", "right", "bottom", "top");

  /** A corner stays. Values: its index, and how far inside the plane it is. */
  public static final String KEEP = "keep";

  /** A corner goes. Values as for {@link #KEEP}. */
  public static final String DROP = "drop";

  /** An edge is cut. Values: its inner and outer end, how far inside each is, and t. */
  public static final String CUT = "cut";

  /** A plane is done with. */
  public static final String DONE = "done";

  /** Each plane can add one corner. The rest is room for what rounding may add to a sliver. */
  static final int MAX_CORNERS = 16;

  private final Recording recording;
  private Vector4d[] polygon = vectors();
  private Vector4d[] spare = vectors();
  private int count;

  public Clipper() {
    this(Recording.OFF);
  }

  public Clipper(Recording recording) {
    this.recording = recording;
  }

  /** A bit for each plane that a point is outside of. */
  public static int outcode(Vector4dc clip) {
    int code = 0;
    for (int plane = 0; plane < 6; plane++) {
      code |= inside(clip, plane) >= 0 ? 0 : 1 << plane;
    }
    return code;
  }

  /** Clips a triangle, and returns how many corners the convex polygon that is left has. */
  public int clip(Vector4dc a, Vector4dc b, Vector4dc c) {
    return clip(a, b, c, 0);
  }

  /** The same, but leaves out the planes before {@code firstPlane}. */
  int clip(Vector4dc a, Vector4dc b, Vector4dc c, int firstPlane) {
    polygon[0].set(a);
    polygon[1].set(b);
    polygon[2].set(c);
    count = 3;
    for (int plane = firstPlane; plane < 6; plane++) {
      cut(plane);
    }
    return count;
  }

  /** A corner of the last result, in clip space. */
  public Vector4dc corner(int index) {
    return polygon[index];
  }

  private void cut(int plane) {
    int kept = 0;
    for (int i = 0; i < count && kept + 2 <= MAX_CORNERS; i++) {
      int next = (i + 1) % count;
      double margin = inside(polygon[i], plane);
      boolean fromInside = margin >= 0;
      if (recording.isOn()) {
        recording.note(fromInside ? KEEP : DROP, i, margin);
      }
      if (fromInside) {
        spare[kept++].set(polygon[i]);
      }
      if (fromInside != (inside(polygon[next], plane) >= 0)) {
        // Always from the inner end, so that two triangles cut their shared edge at the same point.
        crossing(fromInside ? i : next, fromInside ? next : i, plane, spare[kept++]);
      }
    }
    Vector4d[] result = spare;
    spare = polygon;
    polygon = result;
    count = kept;
    if (recording.isOn()) {
      recording.note(DONE);
    }
  }

  private void crossing(int inner, int outer, int plane, Vector4d dest) {
    double innerMargin = inside(polygon[inner], plane);
    double outerMargin = inside(polygon[outer], plane);
    double t = innerMargin / (innerMargin - outerMargin);
    polygon[inner].lerp(polygon[outer], t, dest);
    if (recording.isOn()) {
      recording.note(CUT, inner, outer, innerMargin, outerMargin, t);
    }
  }

  /** Positive inside a plane, zero on it and negative outside. */
  private static double inside(Vector4dc p, int plane) {
    double coordinate = plane < 2 ? p.z() : plane < 4 ? p.x() : p.y();
    return plane % 2 == 0 ? p.w() + coordinate : p.w() - coordinate;
  }

  static Vector4d[] vectors() {
    Vector4d[] vectors = new Vector4d[MAX_CORNERS];
    Arrays.setAll(vectors, index -> new Vector4d());
    return vectors;
  }
}
