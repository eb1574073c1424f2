package rasterscape.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rasterscape.raster.Viewport;
import rasterscape.settings.Settings;

/** The arguments that say which picture is meant. */
final class PictureArguments {
  static final String USUAL_SIZE = "960x540";

  @Parameters(
      paramLabel = "SETTINGS",
      arity = "0..1",
      description = "A query like \"preset=classic&seed=7\", or a whole copied link, in quotes.")
  private String linkOrQuery = "";

  @Option(names = "--size", paramLabel = "WxH", description = "Default: " + USUAL_SIZE + ".")
  private @Nullable String sizeText;

  @Option(
      names = "--subpixel-bits",
      paramLabel = "N",
      description = "Snap vertices to 1/2^N of a pixel, as a GPU does. Default: ${DEFAULT-VALUE}.")
  private int subpixelBits = Viewport.USUAL_SUBPIXEL_BITS;

  /** The settings, with their files read. Each of these is told to {@code onRead}. */
  Settings settings(Consumer<Path> onRead) {
    return SettingsArgument.read(linkOrQuery, onRead);
  }

  Size size(String unlessGiven) {
    return Size.parse(sizeText == null ? unlessGiven : sizeText);
  }

  boolean hasSize() {
    return sizeText != null;
  }

  int subpixelBits() {
    Options.checkRange("--subpixel-bits", subpixelBits, 0, Viewport.MAX_SUBPIXEL_BITS);
    return subpixelBits;
  }
}
