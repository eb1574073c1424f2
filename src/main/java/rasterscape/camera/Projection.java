package rasterscape.camera;

/**
 * How a {@link Camera}'s lines of sight run: from its eye, or side by side.
 *
 * @param shiftX how far the picture is moved to the right of the gaze, in its own widths
 * @param shiftY how far it is moved up, in its own heights
 * @param shearX k·cos α: how far a point moves right for each unit that it lies behind the target
 * @param shearY k·sin α: how far it moves up. Only a parallel projection has a shear
 * @param aspect the view's width over its height, or 0 for that of the picture
 */
public record Projection(
    boolean parallel, double shiftX, double shiftY, double shearX, double shearY, double aspect) {
  public static final Projection PERSPECTIVE = new Projection(false, 0, 0, 0, 0, 0);
  public static final Projection ORTHOGRAPHIC = oblique(0, 0);
  public static final Projection CAVALIER = oblique(1, 45);
  public static final Projection CABINET = oblique(0.5, 45);

  /** Draws a unit of depth k units long, at an angle α counterclockwise from the x axis. */
  public static Projection oblique(double k, double alphaDegrees) {
    double alpha = Math.toRadians(alphaDegrees);
    return new Projection(true, 0, 0, k * Math.cos(alpha), k * Math.sin(alpha), 0);
  }

  /** Off axis, as with a shift lens. At 0.5 the gaze meets the left or the bottom edge. */
  public Projection withShift(double x, double y) {
    return new Projection(parallel, x, y, shearX, shearY, aspect);
  }

  /** With a view of a fixed shape, which is stretched to fill a picture of any other. */
  public Projection withAspect(double fixed) {
    return new Projection(parallel, shiftX, shiftY, shearX, shearY, fixed);
  }

  double aspectIn(double pictureAspect) {
    return aspect > 0 ? aspect : pictureAspect;
  }
}
