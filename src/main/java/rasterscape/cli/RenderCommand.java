package rasterscape.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rasterscape.diagram.Diagram;
import rasterscape.diagram.SvgElement;
import rasterscape.image.LightImage;
import rasterscape.lab.Figure;
import rasterscape.lab.Readout;
import rasterscape.lab.ShaderSettings;
import rasterscape.lab.Studio;
import rasterscape.lab.course.Course;
import rasterscape.ray.ParallelTracer;
import rasterscape.ray.Worlds;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;
import rasterscape.scene.UserShader;
import rasterscape.settings.FileSetting;
import rasterscape.settings.Settings;

/**
 * {@code render}: the picture that the page would show, from the software rasterizer and the ray
 * tracer.
 */
@Command(name = "render", description = "Draw a picture without a browser.")
final class RenderCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 1024;

  @Spec private CommandSpec spec;

  @Mixin private final PictureArguments picture = new PictureArguments();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description =
          "The file to write: .png for a scene, .svg for a diagram or a scene with its labels,"
              + " .hdr or .pfm for a scene's linear light.")
  private Path output;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Trace rays on so many threads. Default: one for each core.")
  private int threads = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);

  @Override
  public Integer call() {
    Size size = picture.size(PictureArguments.USUAL_SIZE);
    int subpixelBits = picture.subpixelBits();
    Options.checkRange("--threads", threads, 1, MOST_THREADS);
    boolean asSvg = ImageFiles.hasEnding(output, ".svg");
    boolean asLight = LightFiles.suits(output);
    if (!asSvg && !asLight && !ImageFiles.hasEnding(output, ".png")) {
      throw UserFiles.refusal("write", output, "the name has to end in .png, .svg, .hdr or .pfm");
    }
    UserFiles.checkWritable(output);
    List<Path> inputs = new ArrayList<>();
    Settings settings = picture.settings(inputs::add);
    inputs.forEach(input -> UserFiles.checkDistinct(output, input));

    Studio studio = Course.labOf(settings).openStudio();
    if (!asSvg) {
      studio.takeWorldsFrom(Worlds.NONE);
    }
    Figure figure = studio.figure(settings, size.width(), size.height());
    Supplier<byte[]> png =
        () -> png(studio.scene(settings, size.width(), size.height()), subpixelBits);
    if (asSvg) {
      String svg =
          svg(figure, size, png).document(settings.preset().title(), size.width(), size.height());
      UserFiles.write(output, svg.getBytes(StandardCharsets.UTF_8));
    } else if (figure == null || figure.overScene()) {
      Scene scene = studio.scene(settings, size.width(), size.height());
      if (asLight) {
        LightFiles.write(output, light(givenPicture(scene, size), subpixelBits));
      } else {
        boolean hasFile = !inputs.isEmpty();
        UserFiles.write(output, png(hasFile ? givenPicture(scene, size) : scene, subpixelBits));
      }
    } else {
      throw UserFiles.refusal(
          "write", output, "this picture is a diagram, so the name has to end in .svg");
    }
    printNotices(studio, settings, spec.commandLine().getErr());
    return Main.SUCCESS;
  }

  /**
   * If a scene shows a picture of linear light, that alone: at its own size, or as large as fits in
   * the one that was asked for. Otherwise the scene itself.
   */
  private Scene givenPicture(Scene whole, Size size) {
    for (Pane pane : whole.layers()) {
      Scene scene = pane.scene();
      LightImage light = scene.environment().sky().picture();
      if (light != null) {
        double fit =
            Math.min(
                (double) size.width() / light.width(), (double) size.height() / light.height());
        double scale = picture.hasSize() ? fit : 1;
        return scene.alone(
            (int) Math.max(1, Math.round(scale * light.width())),
            (int) Math.max(1, Math.round(scale * light.height())),
            scene.pipeline());
      }
    }
    return whole;
  }

  private LightImage light(Scene scene, int subpixelBits) {
    try (ProgressBar bar = new ProgressBar(spec.commandLine().getErr(), ProgressBar.isTerminal())) {
      return ParallelTracer.light(scene, subpixelBits, threads, bar::show);
    }
  }

  private byte[] png(Scene scene, int subpixelBits) {
    try (ProgressBar bar = new ProgressBar(spec.commandLine().getErr(), ProgressBar.isTerminal())) {
      return ImageFiles.png(ParallelTracer.render(scene, subpixelBits, threads, bar::show));
    }
  }

  /** A diagram on its paper, or a scene's pixels under whatever figure it has. */
  private static SvgElement svg(@Nullable Figure figure, Size size, Supplier<byte[]> png) {
    Diagram over =
        figure == null ? new Diagram(size.width(), size.height(), false) : figure.diagram();
    SvgElement background =
        figure == null || figure.overScene()
            ? SvgElement.covering(over, "image", "href", dataUrl(png.get()))
            : SvgElement.paper(over);
    return figure == null
        ? SvgElement.of(over, List.of(background))
        : figure.svg(background, inset -> dataUrl(ImageFiles.png(inset)));
  }

  private static String dataUrl(byte[] png) {
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
  }

  /** What the page would say about the files that were read, and its hints. */
  static void printNotices(Studio studio, Settings settings, PrintWriter err) {
    List<String> fileLabels =
        FileSetting.allOf(settings.schema()).stream().map(file -> file.setting().label()).toList();
    for (Readout readout : studio.readouts(settings)) {
      if (readout instanceof Readout.Text text && fileLabels.contains(text.label())) {
        err.println(text.label() + ": " + text.text());
      }
    }
    if (ShaderSettings.applyTo(settings)) {
      err.println("Note: " + UserShader.NOT_IN_SOFTWARE);
    }
    studio.hints(settings).forEach(hint -> err.println("Note: " + hint));
  }
}
