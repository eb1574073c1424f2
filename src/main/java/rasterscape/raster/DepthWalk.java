package rasterscape.raster;

import java.util.List;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import rasterscape.base.Lists;
import rasterscape.base.Recording;

/**
 * Draws flat triangles into a depth buffer, and steps their depth along each row. In the window a
 * triangle lies in a plane z = ax + by + c, so the next pixel's depth is one addition away.
 */
public final class DepthWalk implements Coverage.Visitor {
  /** The buffers are empty. */
  public static final String CLEAR = "clear";

  /** A triangle begins. Values: its number, then a, b and c of its plane. */
  public static final String PLANE = "plane";

  /** A row begins. Values, here and below: the triangle, x, y, z, and the depth that was there. */
  public static final String ROW = "row";

  public static final String STEP = "step";
  public static final String TEST = "test";
  public static final String WRITE = "write";

  private final Interpolator interpolator = new Interpolator();
  private final Coverage coverage;
  private final Framebuffer framebuffer;
  private final boolean depthTest;
  private final Recording recording;
  private int triangle;
  private int row;
  private double perX;
  private double z;

  /** Without the depth test this is the painter's way: the last triangle wins. */
  public DepthWalk(PixelArea area, boolean depthTest, Recording recording) {
    this.coverage = new Coverage(area, SamplePattern.CENTER);
    this.framebuffer = new Framebuffer(area, 1);
    this.depthTest = depthTest;
    this.recording = recording;
    recording.note(CLEAR);
  }

  /** Draws three corners in window space, with their depths in z. No area draws nothing. */
  public void draw(int number, List<? extends Vector3dc> corners) {
    List<Vector4d> v = Lists.map(corners, corner -> new Vector4d(corner, 1));
    if (interpolator.set(v.get(0), v.get(1), v.get(2)).doubleArea() != 0) {
      double atOrigin = interpolator.depth(0, 0);
      triangle = number;
      row = -1;
      perX = interpolator.depth(1, 0) - atOrigin;
      recording.note(PLANE, number, perX, interpolator.depth(0, 1) - atOrigin, atOrigin);
      coverage.scan(v.get(0), v.get(1), v.get(2), this);
    }
  }

  @Override
  public void covered(int x, int y, int sampleMask) {
    String event = y == row ? STEP : ROW;
    z = y == row ? z + perX : interpolator.depth(x + 0.5, y + 0.5);
    row = y;
    int pixel = framebuffer.indexOf(x, y);
    // As in a 32-bit buffer, so that the additions' rounding does not decide between equal depths.
    double depth = Math.floor(z * 0x1p32 + 0.5) / 0x1p32;
    double[] values = {triangle, x, y, depth, framebuffer.depth(pixel)};
    recording.note(event, values);
    if (depthTest) {
      recording.note(TEST, values);
    }
    if (DepthTest.apply(framebuffer, pixel, depth, depthTest)) {
      framebuffer.setColor(pixel, sampleMask, triangle);
      recording.note(WRITE, values);
    }
  }

  /** The number of the triangle that a pixel shows, or -1. */
  public int triangleAt(int x, int y) {
    return framebuffer.color(framebuffer.indexOf(x, y));
  }
}
