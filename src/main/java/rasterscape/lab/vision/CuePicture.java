package rasterscape.lab.vision;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Scalars;
import rasterscape.base.Task;
import rasterscape.color.Encoding;
import rasterscape.image.Image;

/**
 * Five equal balls on a plain, painted with just some of the cues to their depth. No renderer could
 * leave out size or occlusion, so it has a painter of its own.
 *
 * <p>Places are in picture heights, from the middle of the horizon, with y down.
 */
record CuePicture(List<Cue> cues) {
  /** What tells depth in a flat picture. */
  enum Cue {
    OCCLUSION,
    SHADING,
    SHADOW,
    SIZE,
    TEXTURE,
    HAZE,
    HORIZON,
    FOCUS
  }

  private static final int WIDTH = 840;
  private static final int HEIGHT = 420;

  /** The horizon lies so far below the top. */
  private static final double SKY = 0.24;

  // In meters, like the depths.
  private static final double EYE_HEIGHT = 1.7;
  private static final double RADIUS = 0.55;
  private static final double SHARP = 3.6;

  /** The focal length, in picture heights. */
  private static final double FOCAL = 1.35;

  /** Far to near: the depth, the x in the picture, and the color. */
  private static final double[][] BALLS = {
    {14, 0.52, 0x8a5bd0},
    {9, 0.41, 0x2c7fd6},
    {6.4, 0.26, 0x2fa37c},
    {4.7, 0.04, 0xf2a52c},
    {3.6, -0.24, 0xdc4630}
  };

  private static final Vector3dc AIR = new Vector3d(0.68, 0.77, 0.88);
  private static final Vector3dc GROUND = new Vector3d(0.52, 0.49, 0.42);

  private record Ball(
      double depth, double x, double y, double radius, double blur, double haze, Vector3dc color) {}

  Task<Image> painting() {
    List<Ball> balls = new ArrayList<>();
    for (double[] ball : BALLS) {
      double depth = ball[0];
      double radius = FOCAL * RADIUS / (has(Cue.SIZE) ? depth : 5.2);
      double y = FOCAL * (EYE_HEIGHT - RADIUS) / (has(Cue.HORIZON) ? depth : 5.2);
      balls.add(
          new Ball(
              depth,
              ball[1],
              y,
              radius,
              blur(depth),
              haze(depth),
              Encoding.SRGB.decode((int) ball[2], new Vector3d())));
    }
    Image image = new Image(WIDTH, HEIGHT);
    Vector3d light = new Vector3d();
    return Task.loop(
        HEIGHT,
        row -> {
          for (int column = 0; column < WIDTH; column++) {
            double x = (column + 0.5) / HEIGHT - 1;
            double y = (row + 0.5) / HEIGHT - SKY;
            image.setRgb(
                column,
                row,
                Encoding.SRGB.encode(overBalls(balls, x, y, backdrop(balls, x, y, light))));
          }
        },
        () -> image);
  }

  private boolean has(Cue cue) {
    return cues.contains(cue);
  }

  /** The radius of the blur circle, and at least that of a pixel. */
  private double blur(double depth) {
    return 0.7 / HEIGHT + (has(Cue.FOCUS) ? 0.06 * Math.abs(1 / depth - 1 / SHARP) : 0);
  }

  private double haze(double depth) {
    return has(Cue.HAZE) ? 1 - Math.exp(-0.045 * Math.max(depth - SHARP, 0)) : 0;
  }

  private Vector3d backdrop(List<Ball> balls, double x, double y, Vector3d light) {
    double depth = FOCAL * EYE_HEIGHT / Math.max(y, 1e-3);
    double blur = blur(depth);
    double shade = 1;
    if (has(Cue.TEXTURE)) {
      double across = blur * depth / FOCAL;
      shade +=
          0.3 * stripes(x * depth / FOCAL, across) * stripes(depth, across * depth / EYE_HEIGHT);
    }
    for (int i = 0; i < balls.size() && has(Cue.SHADOW); i++) {
      Ball ball = balls.get(i);
      double away =
          Vector2d.length(
              (x - ball.x) / ball.radius - 0.4, 3.4 * ((y - ball.y) / ball.radius - 0.85));
      shade *= Scalars.mix(0.3, 1, Scalars.smoothstep(0.75, 1.25, away));
    }
    GROUND.mul(shade, light);
    return has(Cue.HORIZON)
        ? light.lerp(AIR, Math.max(haze(depth), Scalars.smoothstep(-blur, blur, -y)))
        : light;
  }

  /**
   * A square wave between -1 and 1 with stripes one unit wide, blurred over so many units each way.
   */
  private static double stripes(double at, double blur) {
    return (ramp(at + blur) - ramp(at - blur)) / (2 * blur);
  }

  /** The integral of that wave. */
  private static double ramp(double at) {
    return Math.abs(2 * Scalars.fract(at / 2) - 1);
  }

  private Vector3d overBalls(List<Ball> balls, double x, double y, Vector3d light) {
    double covered = 0;
    for (int i = 0; i < balls.size(); i++) {
      Ball ball = balls.get(i);
      double right = (x - ball.x) / ball.radius;
      double up = (ball.y - y) / ball.radius;
      double away = Vector2d.length(right, up);
      double cover = 1 - Scalars.smoothstep(-ball.blur, ball.blur, (away - 1) * ball.radius);
      if (cover > 0) {
        double facing = 0.68 * up - 0.55 * right + 0.48 * Math.sqrt(Math.max(1 - away * away, 0));
        Vector3d color =
            new Vector3d(ball.color)
                .mul(has(Cue.SHADING) ? 0.2 + Math.max(facing, 0) : 0.8)
                .lerp(AIR, ball.haze);
        // Without occlusion, balls that overlap count alike, so that neither is in front.
        light.lerp(color, has(Cue.OCCLUSION) ? cover : cover / (1 + covered));
        covered += cover;
      }
    }
    return light;
  }
}
