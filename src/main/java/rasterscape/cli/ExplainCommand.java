package rasterscape.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rasterscape.base.BadInputException;
import rasterscape.base.Json;
import rasterscape.explain.Account;
import rasterscape.explain.ExplanationText;
import rasterscape.lab.Studio;
import rasterscape.lab.ViewerSettings;
import rasterscape.lab.course.Course;
import rasterscape.ray.Worlds;
import rasterscape.scene.Scene;
import rasterscape.settings.PixelType;
import rasterscape.settings.Settings;

/** {@code explain}: how one pixel got its color. */
@Command(name = "explain", description = "Work out one pixel's color, step by step.")
final class ExplainCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private final PictureArguments picture = new PictureArguments();

  @Option(
      names = "--pixel",
      paramLabel = "X,Y",
      description = "From the top left. Default: the pixel that the link names.")
  private String pixelText = "";

  @Option(names = "--json", description = "Print the trace as JSON.")
  private boolean json;

  @Override
  public Integer call() {
    Settings settings = picture.settings(input -> {});
    PixelType.Pick pick =
        pixelText.isEmpty()
            ? settings.get(ViewerSettings.PIXEL)
            : ViewerSettings.PIXEL.parse(pixelText);
    if (pick.isNone()) {
      throw new BadInputException("Say which pixel to explain, like --pixel 400,250.");
    }
    Size size =
        picture.size(
            pick.height() == 0 ? PictureArguments.USUAL_SIZE : pick.width() + "x" + pick.height());
    pick = pick.in(size.width(), size.height());
    Studio studio = Course.labOf(settings).openStudio();
    studio.takeWorldsFrom(Worlds.NONE);
    Scene scene = studio.scene(settings, size.width(), size.height());
    Account account = Account.of(scene, picture.subpixelBits(), pick.x(), pick.y());

    PrintWriter out = spec.commandLine().getOut();
    out.print(
        json
            ? Json.write(account.json()) + "\n"
            : ExplanationText.of(account.trace(), account.steps(null)));
    out.flush();
    RenderCommand.printNotices(studio, settings, spec.commandLine().getErr());
    return Main.SUCCESS;
  }
}
