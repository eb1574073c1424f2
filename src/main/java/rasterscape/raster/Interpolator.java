package rasterscape.raster;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector4dc;
import rasterscape.base.Lists;

/**
 * Depth and vertex weights at any point of the window, for one triangle.
 *
 * <p>It takes the triangle as it was before clipping, so a cut changes which pixels are drawn but
 * never their values. The formulas hold even for a vertex behind the eye, where 1/w is negative.
 */
public final class Interpolator {
  private final Edge oppositeA = new Edge();
  private final Edge oppositeB = new Edge();
  private final Edge oppositeC = new Edge();
  private final Vector3d depthsOverArea = new Vector3d();
  private final Vector3d inverseWs = new Vector3d();

  private double doubleArea;

  /** Takes three vertices as {@link Viewport#project} gives them. */
  public Interpolator set(Vector4dc a, Vector4dc b, Vector4dc c) {
    oppositeA.set(b, c);
    oppositeB.set(c, a);
    oppositeC.set(a, b);

    inverseWs.set(a.w(), b.w(), c.w());
    doubleArea = oppositeA.at(a.x(), a.y());
    depthsOverArea.set(a.z(), b.z(), c.z()).div(doubleArea);
    return this;
  }

  /** Twice the signed area in the window, in square pixels: positive if counter-clockwise. */
  public double doubleArea() {
    return doubleArea;
  }

  /** Whether the front is seen. Each vertex behind the eye turns the winding in the window over. */
  public boolean facesFront() {
    return doubleArea * inverseWs.x * inverseWs.y * inverseWs.z > 0;
  }

  /** The three edge functions: for each vertex, twice the signed area opposite it. */
  public Vector3d edgeFunctions(double x, double y, Vector3d dest) {
    return dest.set(oppositeA.at(x, y), oppositeB.at(x, y), oppositeC.at(x, y));
  }

  /** For the edge opposite each vertex, whether it is a top or a left one. */
  List<Boolean> topLeftEdges() {
    // Run the other way round, as in a clockwise triangle, exactly the other edges are.
    return Lists.map(
        List.of(oppositeA, oppositeB, oppositeC), edge -> edge.isTopLeft() == (doubleArea > 0));
  }

  /** The weights α, β and γ on the screen. */
  public Vector3d barycentric(double x, double y, Vector3d dest) {
    return edgeFunctions(x, y, dest).div(doubleArea);
  }

  /** Window depth is linear on the screen, so it needs no correction. */
  public double depth(double x, double y) {
    return depthsOverArea.dot(oppositeA.at(x, y), oppositeB.at(x, y), oppositeC.at(x, y));
  }

  /** The weights on the triangle itself: each screen weight over its w, scaled to add up to 1. */
  public Vector3d perspectiveCorrect(double x, double y, Vector3d dest) {
    // Dividing by the area first would only be undone by the scaling.
    edgeFunctions(x, y, dest).mul(inverseWs);
    return dest.div(dest.x + dest.y + dest.z);
  }
}
