package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import rasterscape.cli.ImageFiles;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;
import rasterscape.image.TextureFilter;
import rasterscape.lab.Lab;
import rasterscape.lab.Studio;
import rasterscape.lab.course.Course;
import rasterscape.ray.ParallelTracer;
import rasterscape.scene.Draw;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Relief;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.settings.Settings;

/**
 * How closely the GPU's frame in a tab agrees with the software rasterizer's for the same link. In
 * traced panes, it is the page's tracer against the JVM's.
 */
record Agreement(String link, Image gpu, Image software, Scene scene) {
  static final int WIDTH = 480;
  static final int HEIGHT = 270;

  /** Rays are slow, so a traced frame is smaller by this factor each way. */
  private static final int TRACED_REDUCTION = 3;

  /** Kept between frames, since they remember what was costly, such as the terrain. */
  private static final Map<Lab, Studio> STUDIOS = new HashMap<>();

  /** Draws the tab's present state both ways. */
  static Agreement of(Tab tab) {
    return of(tab, Scenes.settings(tab.link()));
  }

  /** For a state that its link cannot carry, such as a dropped file. */
  static Agreement of(Tab tab, Settings settings) {
    Studio studio = STUDIOS.computeIfAbsent(Course.labOf(settings), Lab::openStudio);
    Scene scene = studio.scene(settings, WIDTH, HEIGHT);
    if (scene.layers().stream().anyMatch(pane -> tracesEachPixel(pane.scene()))) {
      scene = studio.scene(settings, WIDTH / TRACED_REDUCTION, HEIGHT / TRACED_REDUCTION);
    }
    Image software = ParallelTracer.render(scene, tab.stats().subpixelBits());
    return new Agreement(
        settings.query(), tab.capture(scene.width(), scene.height()), software, scene);
  }

  private static boolean tracesEachPixel(Scene scene) {
    return scene.traced() != null && scene.traced().tracing().rows() == 0;
  }

  /** The color of the pixel that is so far along, row after row. */
  static int rgb(Image image, int pixel) {
    return image.rgb(pixel % image.width(), pixel / image.width());
  }

  private boolean usesMipmaps() {
    Pipeline.View view = scene.pipeline().view();
    boolean surfaceMipmaps =
        scene.pipeline().filter() == TextureFilter.TRILINEAR
            && scene.draws().stream()
                .map(Draw::material)
                .anyMatch(m -> m.bumps() != null || m.paint() instanceof Paint.Ground);
    boolean outdoors =
        !scene.environment().isBackdrop()
            && scene.environment().sky().cube() == null
            && scene.environment().sky().picture() == null;
    boolean mappedMipmaps =
        scene.layers().stream()
            .flatMap(pane -> pane.scene().draws().stream())
            .anyMatch(draw -> hasMipmaps(draw.material()));
    return view == Pipeline.View.COLOR
        ? surfaceMipmaps || outdoors || mappedMipmaps
        : view == Pipeline.View.NORMALS && surfaceMipmaps;
  }

  private static boolean hasMipmaps(Material material) {
    Relief relief = material.finish().relief();
    return (material.paint() instanceof Paint.Textured paint && paint.map().filter().usesMipmaps())
        || (relief != null && relief.map().filter().usesMipmaps());
  }

  /** The share of pixels that agree: of the covered ones exactly, if they show triangles. */
  double share() {
    ImageDifference difference = new ImageDifference(gpu, software);
    if (scene.pipeline().view() != Pipeline.View.TRIANGLES) {
      return difference.fractionWithin(tolerance());
    }
    long covered =
        IntStream.range(0, scene.width() * scene.height())
            .filter(i -> (rgb(gpu, i) | rgb(software, i)) != 0)
            .count();
    return 1 - (double) difference.countBeyond(0) / covered;
  }

  /** Fails on a blank frame, or on too little agreement. Then it leaves both frames in target/. */
  void check() {
    long colors =
        IntStream.range(0, scene.width() * scene.height()).map(i -> rgb(gpu, i)).distinct().count();
    assertThat(colors).as("colors in the GPU's frame of %s", link).isGreaterThan(4);
    double share = share();
    System.out.printf("%.3f%% within %d: %s%n", 100 * share, tolerance(), link);
    if (share < required()) {
      String name = "target/disagreement-" + Integer.toHexString(link.hashCode());
      ImageFiles.writePng(gpu, Path.of(name + "-gpu.png"));
      ImageFiles.writePng(software, Path.of(name + "-software.png"));
      ImageFiles.writePng(
          new ImageDifference(gpu, software).picture(tolerance()),
          Path.of(name + "-difference.png"));
    }
    assertThat(share)
        .as("share of pixels within %d/255 for %s", tolerance(), link)
        .isGreaterThanOrEqualTo(required());
  }

  int tolerance() {
    return scene.pipeline().view() == Pipeline.View.TRIANGLES ? 0 : usesMipmaps() ? 4 : 2;
  }

  private double required() {
    return scene.pipeline().view() == Pipeline.View.TRIANGLES
        ? 0.9995
        : usesMipmaps() ? 0.99 : 0.995;
  }
}
