package rasterscape.raster;

import org.joml.Vector4dc;
import rasterscape.base.Recording;

/**
 * Finds the pixels that a triangle covers, by stepping its edge functions over its bounding box.
 */
public final class Coverage {
  /** Receives each pixel that has a covered sample. */
  public interface Visitor {
    /** The pixel is in window space, y up. The mask has a bit for each covered sample. */
    void covered(int x, int y, int sampleMask);
  }

  /** Recorded first, unless there is no area: the left, bottom, right and top pixel to visit. */
  public static final String BOX = "box";

  /** A covered pixel: its x and y, then the functions of the edges opposite the three vertices. */
  public static final String INSIDE = "inside";

  /** A pixel that is not covered, with the values of {@link #INSIDE}. */
  public static final String OUTSIDE = "outside";

  private final PixelArea area;
  private final SamplePattern samples;
  private final Recording recording;
  private final boolean recorded;
  private final Edge ab;
  private final Edge bc;
  private final Edge ca;

  /** Coverage within an area of the window. */
  public Coverage(PixelArea area, SamplePattern samples) {
    this(area, samples, TieRule.TOP_LEFT, Recording.OFF);
  }

  /** The same under any rule. A clockwise triangle is recorded with its b and c swapped. */
  public Coverage(PixelArea area, SamplePattern samples, TieRule rule, Recording recording) {
    this.area = area;
    this.samples = samples;
    this.recording = recording;
    recorded = recording.isOn();
    ab = new Edge(rule);
    bc = new Edge(rule);
    ca = new Edge(rule);
  }

  /** Visits the pixels of a triangle of snapped window positions, whichever way round it runs. */
  public void scan(Vector4dc a, Vector4dc b, Vector4dc c, Visitor visitor) {
    double doubleArea = ab.set(a, b).at(c.x(), c.y());
    if (doubleArea > 0) {
      scanCounterClockwise(a, b, c, visitor);
    } else if (doubleArea < 0) {
      scanCounterClockwise(a, c, b, visitor);
    }
  }

  private void scanCounterClockwise(Vector4dc a, Vector4dc b, Vector4dc c, Visitor visitor) {
    ab.set(a, b);
    bc.set(b, c);
    ca.set(c, a);
    int left = Math.max(area.left(), first(a.x(), b.x(), c.x()));
    int right = Math.min(area.right() - 1, last(a.x(), b.x(), c.x()));
    int bottom = Math.max(area.bottom(), first(a.y(), b.y(), c.y()));
    int top = Math.min(area.top() - 1, last(a.y(), b.y(), c.y()));

    if (recorded) {
      recording.note(BOX, left, bottom, right, top);
    }
    for (int y = bottom; y <= top; y++) {
      double onAb = ab.at(left + 0.5, y + 0.5);
      double onBc = bc.at(left + 0.5, y + 0.5);
      double onCa = ca.at(left + 0.5, y + 0.5);
      boolean entered = false;
      for (int x = left; x <= right; x++) {
        int mask = sampleMask(onAb, onBc, onCa);
        if (recorded) {
          recording.note(mask != 0 ? INSIDE : OUTSIDE, x, y, onBc, onCa, onAb);
        }
        if (mask != 0) {
          visitor.covered(x, y, mask);
          entered = true;
        } else if (entered && samples.count() == 1) {
          break; // A triangle is convex, so a row that has left it does not come back.
        }
        onAb += ab.perX();
        onBc += bc.perX();
        onCa += ca.perX();
      }
    }
  }

  /** The covered samples of a pixel, from the edge functions at its center. */
  private int sampleMask(double onAb, double onBc, double onCa) {
    if (samples.count() == 1) {
      return ab.admits(onAb) && bc.admits(onBc) && ca.admits(onCa) ? 1 : 0;
    }
    int mask = 0;
    for (int s = 0; s < samples.count(); s++) {
      mask |= admits(ab, onAb, s) && admits(bc, onBc, s) && admits(ca, onCa, s) ? 1 << s : 0;
    }
    return mask;
  }

  private boolean admits(Edge edge, double atCenter, int sample) {
    return edge.admits(
        atCenter + edge.perX() * samples.x(sample) + edge.perY() * samples.y(sample));
  }

  /** The first pixel along an axis with a sample at or past the least of three coordinates. */
  private int first(double a, double b, double c) {
    return (int) Math.ceil(Math.min(a, Math.min(b, c)) - 0.5 - samples.reach());
  }

  private int last(double a, double b, double c) {
    return (int) Math.floor(Math.max(a, Math.max(b, c)) - 0.5 + samples.reach());
  }
}
