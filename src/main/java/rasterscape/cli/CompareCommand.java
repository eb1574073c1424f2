package rasterscape.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rasterscape.base.BadInputException;
import rasterscape.base.Decimals;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;
import rasterscape.image.ImageDifference.Bounds;
import rasterscape.image.ImageDifference.Pixel;

/** {@code compare}: a student's picture against a reference. */
@Command(
    name = "compare",
    description = "Tell how many pixels of two images differ, by how much and where.")
final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "A", description = "A PNG, JPEG, BMP, GIF or TIFF image.")
  private Path firstFile;

  @Parameters(index = "1", paramLabel = "B", description = "Another of the same size.")
  private Path secondFile;

  @Option(
      names = "--tolerance",
      paramLabel = "N",
      description = "Allow each channel to differ by this much, of 255. Default: 0.")
  private int tolerance;

  @Option(
      names = "--diff",
      paramLabel = "FILE",
      description = "Write a .png file that shows the pixels that differ.")
  private @Nullable Path diffFile;

  @Override
  public Integer call() {
    Options.checkRange("--tolerance", tolerance, 0, 255);
    Image first = ImageFiles.read(firstFile);
    Image second = ImageFiles.read(secondFile);
    if (!Size.of(first).equals(Size.of(second))) {
      throw new BadInputException(
          "Cannot compare images of two sizes: %s is %s and %s is %s."
              .formatted(firstFile, Size.of(first), secondFile, Size.of(second)));
    }
    ImageDifference difference = new ImageDifference(first, second);
    if (diffFile != null) {
      ImageFiles.checkWritable(diffFile);
      UserFiles.checkDistinct(diffFile, firstFile);
      UserFiles.checkDistinct(diffFile, secondFile);
      ImageFiles.writePng(difference.picture(tolerance), diffFile);
    }
    report(difference, first, second);
    return difference.countBeyond(tolerance) == 0 ? Main.SUCCESS : Main.IMAGES_DIFFER;
  }

  private void report(ImageDifference difference, Image first, Image second) {
    PrintWriter out = spec.commandLine().getOut();
    String count = difference.countBeyond(tolerance) + " of " + difference.pixelCount();
    String percent = Decimals.significant(100 * (1 - difference.fractionWithin(tolerance)), 3);
    String beyond = tolerance == 0 ? "" : " by more than " + tolerance;
    out.println(count + " pixels (" + percent + "%) differ" + beyond + ".");

    if (difference.largest() > 0) {
      Pixel worst = difference.worstPixel();
      String colors = rgba(first, worst) + " in A, " + rgba(second, worst) + " in B";
      out.println(
          "Largest difference: " + difference.largest() + " at " + place(worst) + ": " + colors);
    }
    Bounds bounds = difference.boundsBeyond(tolerance);
    if (bounds != null) {
      out.println(
          "Bounding box: " + place(bounds.topLeft()) + " to " + place(bounds.bottomRight()));
    }
  }

  private static String place(Pixel pixel) {
    return pixel.x() + "," + pixel.y();
  }

  private static String rgba(Image image, Pixel pixel) {
    return IntStream.range(0, 4)
        .mapToObj(channel -> String.valueOf(image.channel(pixel.x(), pixel.y(), channel)))
        .collect(Collectors.joining(" ", "RGBA ", ""));
  }
}
