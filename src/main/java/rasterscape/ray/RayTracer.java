package rasterscape.ray;

import java.util.List;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;
import rasterscape.camera.Camera;
import rasterscape.raster.LightPass;
import rasterscape.raster.Viewport;
import rasterscape.scene.Scene;
import rasterscape.scene.Tracing;
import rasterscape.shading.Metering;
import rasterscape.shading.Notes;
import rasterscape.shading.Output;

/**
 * Finds the color of pixels by following rays. Each thread needs its own, over one shared world.
 */
public final class RayTracer {
  private final Scene scene;
  private final Tracing tracing;
  private final Metering metering;
  private final PixelSamples samples;
  private final Dice dice = new Dice();
  private final Integrator integrator;
  private final Matrix3dc rayFromPixel;
  private final Matrix3dc startFromPixel;
  private final Vector3dc back;

  /** The side of a traced pixel, in those of the scene. */
  private final double pixelSide;

  private final double firstColumn;

  /** A tracer of light, or of colors where the output stage looks at one pixel at a time. */
  public RayTracer(Scene scene, Tracing tracing, World world) {
    this(scene, tracing, world, Metering.NONE);
  }

  RayTracer(Scene scene, Tracing tracing, World world, Metering metering) {
    this.metering = metering;
    this.scene = scene;
    this.tracing = tracing;
    samples = new PixelSamples(tracing.sampling());
    integrator = new Integrator(scene, tracing, world, dice);
    rayFromPixel = scene.camera().rayFromPixel(scene.width(), scene.height());
    startFromPixel = scene.camera().startFromPixel(scene.width(), scene.height());
    back = scene.camera().back();
    pixelSide = tracing.rows() == 0 ? 1 : (double) scene.height() / tracing.rows();
    firstColumn = tracing.rows() == 0 ? 0 : scene.width() / 2.0;
  }

  /** Meters a rasterized frame, so that a pixel is finished as soon as its own rays are. */
  static Task<Metering> meter(Scene scene) {
    return LightPass.meter(scene, Viewport.USUAL_SUBPIXEL_BITS);
  }

  /**
   * The traced column that holds the center of one of the scene's. Large pixels are counted from
   * the middle, so that they stay in place as the picture gets wider.
   */
  public int tracedColumn(int x) {
    return (int) Math.floor((x + 0.5 - firstColumn) / pixelSide);
  }

  public int tracedRow(int y) {
    return (int) ((y + 0.5) / pixelSide);
  }

  /**
   * The mean linear light of a traced pixel, from the top left.
   *
   * @param most fewer than the tracing's samples give a draft
   * @param record gets a tree for each sample. Their contributions add up to as many times the mean
   */
  public Vector3d light(int x, int y, int most, @Nullable List<TracedRay> record) {
    int pixel = samples.hashOf(x, y);
    return samples.mean(
        pixel,
        most,
        (place, sample) -> {
          dice.begin(pixel, sample);
          Probe ray =
              eyeRay(firstColumn + (x + place.x()) * pixelSide, (y + place.y()) * pixelSide);
          return integrator.light(ray, record);
        });
  }

  /** The same as 0xRRGGBB, by way of the rasterizer's output stage. */
  public int rgb(int x, int y, int most) {
    return Output.display(scene, metering, x, y, light(x, y, most, null), Notes.OFF);
  }

  /** The ray through a point of the picture, from a random place on the lens at a random time. */
  private Probe eyeRay(double x, double y) {
    Camera camera = scene.camera();
    Vector3d origin = new Vector3d(x, y, 1).mul(startFromPixel).add(camera.eye());
    Vector3d direction = new Vector3d(x, y, 1).mul(rayFromPixel);
    double perDepth = -1 / direction.dot(back);
    Tracing.Lens lens = tracing.lens();
    if (lens.aperture() > 0) {
      // All the rays of a pixel meet again on the plane that is in focus.
      Vector3d onLens = Optics.onDisc(back, dice.next(), dice.next()).mul(lens.aperture() / 2);
      direction.mul(perDepth * lens.focus()).sub(onLens);
      origin.add(onLens);
    } else if (camera.isParallel()) {
      origin.fma(perDepth * camera.near(), direction);
    }
    direction.normalize();
    double time = tracing.shutter() > 0 ? (dice.next() - 0.5) * tracing.shutter() : 0;
    // Several samples share the pixel, so each filters textures over less of it.
    double side = pixelSide / Math.min(Math.sqrt(samples.count()), 4);
    return camera.isParallel()
        ? new Probe(origin, direction, time, side * camera.pixelSize(origin, scene.height()), 0)
        : new Probe(
            origin,
            direction,
            time,
            0,
            -side * direction.dot(back) / camera.focalLengthInPixels(scene.height()));
  }
}
