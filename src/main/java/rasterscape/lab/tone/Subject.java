package rasterscape.lab.tone;

import java.util.function.IntConsumer;
import org.joml.Vector3d;
import rasterscape.base.Memo;
import rasterscape.base.Task;
import rasterscape.color.Rgb;
import rasterscape.format.PictureFile;
import rasterscape.image.LightImage;
import rasterscape.lab.picture.Pictures;
import rasterscape.lab.picture.Renders;
import rasterscape.lab.ray.Room;
import rasterscape.raster.LightPass;
import rasterscape.raster.Viewport;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;
import rasterscape.shading.Metering;
import rasterscape.shading.Pyramid;

/**
 * A high-range picture, ours or the learner's, and what is known of it.
 *
 * @param mean the geometric mean of its luminance
 * @param luminance the histogram that is drawn
 * @param brightest that of each pixel's largest channel, which is the first to clip
 */
record Subject(LightImage light, double mean, Histogram luminance, Histogram brightest) {
  /** Our own pictures. */
  enum Source {
    ROOM,
    SUNSET
  }

  static final Setting<Source> PICTURE =
      Setting.choice(
          "picture",
          Source.values(),
          Source.ROOM,
          "Picture",
          "A ray-traced room on a sunny day, or the terrain against the sun.");

  private static final int WIDTH = 600;
  private static final int HEIGHT = 400;

  private static final String SUNSET_VIEW =
      "glare=on&sun-elevation=9&sun-azimuth=300&eye=40,6,30&target=0,6,0&fov=45";

  private static final Memo<Integer, Task<Subject>> ROOM =
      new Memo<>(
          width -> Renders.traced(Room.scene(width, HEIGHT), Room.TRACING).then(0.9, Subject::of));

  private static final Memo<Integer, Task<Subject>> SUNSET =
      new Memo<>(
          width ->
              Renders.terrain(SUNSET_VIEW, width, HEIGHT)
                  .then(0.3, scene -> LightPass.of(scene, Viewport.USUAL_SUBPIXEL_BITS))
                  .then(0.9, Subject::of));

  private static final Memo<LightImage, Task<Subject>> OWN = new Memo<>(Subject::of);

  /** The making of the one that the settings name. It is kept once made. */
  static Task<Subject> making(Settings settings) {
    PictureFile own = settings.get(Pictures.IMAGE).content();
    if (own != null) {
      return OWN.get(own.light());
    }
    return (settings.get(PICTURE) == Source.ROOM ? ROOM : SUNSET).get(WIDTH);
  }

  private static Task<Subject> of(LightImage light) {
    Histogram luminance = new Histogram();
    Histogram brightest = new Histogram();
    Vector3d pixel = new Vector3d();
    IntConsumer countRow =
        y -> {
          for (int x = 0; x < light.width(); x++) {
            luminance.add(Math.exp(Pyramid.logLuminance(light.get(x, y, pixel))));
            brightest.add(Rgb.most(pixel));
          }
        };
    return Task.loop(light.height(), countRow, () -> light)
        .then(0.7, Metering::geometricMean)
        .map(mean -> new Subject(light, mean, luminance, brightest));
  }
}
