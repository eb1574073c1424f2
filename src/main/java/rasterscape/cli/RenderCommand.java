package rasterscape.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rasterscape.lab.Readout;
import rasterscape.lab.Studio;
import rasterscape.lab.course.Course;
import rasterscape.raster.ParallelRasterizer;
import rasterscape.scene.Scene;
import rasterscape.settings.FileSetting;
import rasterscape.settings.Settings;

/** {@code render}: the picture that the page would show, from the software rasterizer. */
@Command(name = "render", description = "Draw a picture without a browser.")
final class RenderCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private final PictureArguments picture = new PictureArguments();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The .png file to write.")
  private Path output;

  @Override
  public Integer call() {
    Size size = picture.size(PictureArguments.USUAL_SIZE);
    int subpixelBits = picture.subpixelBits();
    ImageFiles.checkWritable(output);
    Settings settings = picture.settings();
    SettingsArgument.files(settings).forEach(input -> UserFiles.checkDistinct(output, input));

    Studio studio = Course.labOf(settings).openStudio();
    Scene scene = studio.scene(settings, size.width(), size.height());
    ImageFiles.writePng(ParallelRasterizer.render(scene, subpixelBits), output);
    printNotices(studio, settings);
    return Main.SUCCESS;
  }

  /** What the page would say about the files that were read, and its hints. */
  private void printNotices(Studio studio, Settings settings) {
    PrintWriter err = spec.commandLine().getErr();
    List<String> fileLabels =
        FileSetting.allOf(settings.schema()).stream().map(file -> file.setting().label()).toList();
    for (Readout readout : studio.readouts(settings)) {
      if (readout instanceof Readout.Text text && fileLabels.contains(text.label())) {
        err.println(text.label() + ": " + text.text());
      }
    }
    studio.hints(settings).forEach(hint -> err.println("Note: " + hint));
  }
}
