package rasterscape.geometry;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Recording;
import rasterscape.base.Task;

/**
 * Cuts an outline into triangles, one ear at a time. An ear is a convex corner whose triangle with
 * its two neighbors lies inside the outline.
 *
 * <p>The outline may run either way, have corners that are straight or repeated, and touch itself,
 * as it does along the bridge to a hole. One that crosses itself gets triangles too, but they do
 * not tile it.
 *
 * <p>Every moment of a recording has the numbers of three corners, with the one in question in the
 * middle.
 */
public final class EarClipper implements Task<Triangles> {
  /** The corner is straight, or points inward. */
  public static final String NOT_CONVEX = "not convex";

  /** The corner is convex, but the rest of the outline is in the way. */
  public static final String BLOCKED = "blocked";

  /** The corner is an ear, or a dead end without area, and is cut off. */
  public static final String EAR = "ear";

  /** No corner is an ear, so the one with the smallest triangle is cut off. */
  public static final String FORCED = "forced";

  /** Past this, a tangle of thousands of corners is given up on, which would take minutes. */
  private static final int MOST_RETRIES = 50_000;

  /** The corners that are left, and the numbers that they had at first. */
  private final List<Vector2dc> corners;

  private final List<Integer> numbers = new ArrayList<>();

  /** 1 if the outline runs counter-clockwise, and else -1. */
  private final int sense;

  private final Recording recording;
  private final int[] indices;
  private int written;

  /** Here and below, a position stands for the triangle of that corner and the next two. */
  private int position;

  /** How many corners in a row were no ears. */
  private int failures;

  /** By number: whether a corner was no ear, and has kept its neighbors since. */
  private final boolean[] hasFailed;

  /** How often such a corner was judged again all the same. */
  private int retries;

  /** A task whose every step judges one corner, in a time that grows with their number. */
  public EarClipper(List<Vector2dc> outline, Recording recording) {
    this.recording = recording;
    corners = new ArrayList<>(outline);
    outline.forEach(corner -> numbers.add(numbers.size()));
    sense = Outlines.signedArea(outline) < 0 ? -1 : 1;
    indices = new int[3 * Math.max(0, corners.size() - 2)];
    hasFailed = new boolean[corners.size()];
  }

  /** Always n − 2 triangles for n corners, if there are three. They run as the outline does. */
  public static Triangles triangulate(List<Vector2dc> outline, Recording recording) {
    return new EarClipper(outline, recording).finish();
  }

  @Override
  public boolean isDone() {
    return written == indices.length;
  }

  @Override
  public void step() {
    if (!recording.isOn()) {
      skipKnownFailures();
    }
    boolean stuck = failures == corners.size();
    position = stuck ? smallest() : position;
    String verdict = stuck ? FORCED : judge(position);
    recording.note(verdict, number(position), number(position + 1), number(position + 2));
    if (stuck || verdict.equals(EAR)) {
      cut(position);
    } else {
      hasFailed[number(position + 1)] = true;
      failures++;
    }
    position = (position + 1) % corners.size();
  }

  @Override
  public double progress() {
    return isDone() ? 1 : (double) written / indices.length;
  }

  @Override
  public Triangles result() {
    return new Triangles(indices);
  }

  /**
   * In a simple outline, a cut can make ears only of its two neighbors. Going straight on to them
   * takes a spiral from n³ tests to n². A recording shows the plain method, with every try.
   */
  private void skipKnownFailures() {
    for (int ahead = 0; ahead < corners.size(); ahead++) {
      if (!hasFailed[number(position + ahead + 1)]) {
        position = (position + ahead) % corners.size();
        failures = 0;
        return;
      }
    }
    // The outline touches or crosses itself, so all are judged afresh before one is forced.
    if (++retries > MOST_RETRIES) {
      failures = corners.size();
    }
  }

  private void cut(int at) {
    for (int i = 0; i < 3; i++) {
      hasFailed[number(at + i)] = false;
      indices[written++] = number(at + i);
    }
    int tip = (at + 1) % corners.size();
    corners.remove(tip);
    numbers.remove(tip);
    failures = 0;
  }

  private String judge(int at) {
    Vector2dc a = corner(at);
    Vector2dc b = corner(at + 1);
    Vector2dc c = corner(at + 2);
    if (turn(a, b, c) <= 0) {
      // A straight corner stays, since a neighboring face may have a vertex there.
      return turn(a, b, c) == 0 && !isBetween(a, b, c) ? EAR : NOT_CONVEX;
    }
    for (int i = at + 2; i < at + corners.size(); i++) {
      if (enters(corner(i), corner(i + 1), a, b, c) || isBetween(a, corner(i), c)) {
        return BLOCKED;
      }
    }
    // Where the outline runs back along itself, an empty triangle can still lie outside.
    Vector2dc center = new Vector2d((a.x() + b.x() + c.x()) / 3, (a.y() + b.y() + c.y()) / 3);
    return sense * Outlines.winding(corners, center) > 0 ? EAR : BLOCKED;
  }

  /** An edge pq enters the triangle abc unless one of their four lines keeps them apart. */
  private boolean enters(Vector2dc p, Vector2dc q, Vector2dc a, Vector2dc b, Vector2dc c) {
    return reachesInside(a, b, p, q)
        && reachesInside(b, c, p, q)
        && reachesInside(c, a, p, q)
        && (reachesInside(p, q, a, b) || turn(p, q, c) > 0)
        && (reachesInside(q, p, a, b) || turn(q, p, c) > 0);
  }

  /** Whether p or q lies on the inner side of the line from one point to another. */
  private boolean reachesInside(Vector2dc from, Vector2dc to, Vector2dc p, Vector2dc q) {
    return turn(from, to, p) > 0 || turn(from, to, q) > 0;
  }

  /** Whether p lies on the line from a to c, and at neither end. */
  private boolean isBetween(Vector2dc a, Vector2dc p, Vector2dc c) {
    return turn(a, p, c) == 0
        && (a.x() - p.x()) * (c.x() - p.x()) + (a.y() - p.y()) * (c.y() - p.y()) < 0;
  }

  private int smallest() {
    int best = 0;
    for (int at = 1; at < corners.size(); at++) {
      best = size(at) < size(best) ? at : best;
    }
    return best;
  }

  private double size(int at) {
    return Math.abs(turn(corner(at), corner(at + 1), corner(at + 2)));
  }

  /** Positive for a turn toward the inside. */
  private double turn(Vector2dc a, Vector2dc b, Vector2dc c) {
    return sense * Outlines.turn(a, b, c);
  }

  private Vector2dc corner(int at) {
    return Outlines.corner(corners, at);
  }

  private int number(int at) {
    return Outlines.corner(numbers, at);
  }
}
