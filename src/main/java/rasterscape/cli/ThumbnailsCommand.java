package rasterscape.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import rasterscape.lab.course.Stop;

/** {@code thumbnails}: draws {@code web/course.jpg} anew, for whoever adds or changes a preset. */
@Command(name = "thumbnails", description = "Draw the course map's pictures.")
final class ThumbnailsCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The JPEG file to write.")
  private Path output;

  @Override
  public Integer call() throws IOException {
    UserFiles.checkWritable(output);
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    ImageIO.write(Thumbnails.of(Stop.all()), "jpg", jpeg);
    UserFiles.write(output, jpeg.toByteArray());
    return Main.SUCCESS;
  }
}
