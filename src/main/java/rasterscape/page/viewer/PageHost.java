package rasterscape.page.viewer;

import java.util.List;
import java.util.function.UnaryOperator;
import org.teavm.jso.file.File;
import org.teavm.jso.typedarrays.Int8Array;
import rasterscape.base.BadInputException;
import rasterscape.base.Lists;
import rasterscape.base.Task;
import rasterscape.format.FileHost;
import rasterscape.format.FilePaths;
import rasterscape.image.Image;
import rasterscape.page.dom.Bitmap;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.LocalFiles;
import rasterscape.settings.Settings;

/** Gets a file and its companions, from the reader's computer or from beside the file's URL. */
final class PageHost implements FileHost {
  /** Every GPU with WebGL 2 has textures of this many texels a side. */
  private static final int LEAST_TEXTURE_LIMIT = 2048;

  /** How many pixels are taken over from the browser's decoder in one step. */
  private static final int BAND_PIXELS = 1 << 19;

  private final FileSource source;
  private final Job job;
  private final Canvases canvases;

  PageHost(FileSource source, Job job, Canvases canvases) {
    this.source = source;
    this.job = job;
    this.canvases = canvases;
  }

  /** Gets the file itself, and reads it into a change of settings. */
  Task<UnaryOperator<Settings>> read() {
    File local = source.local();
    Task<byte[]> bytes =
        local == null
            ? new Download(source.target(), source.name(), job).start(source.location())
            : open(local);
    return bytes.then(
        local == null ? 0.5 : 0.05,
        all -> source.target().read(source.location(), source.name(), all, this));
  }

  @Override
  public List<String> offered() {
    File local = source.local();
    String folder = local == null ? "" : FilePaths.folder(LocalFiles.path(local));
    return Lists.map(
        source.offered(),
        file -> {
          String path = LocalFiles.path(file);
          return path.startsWith(folder) ? path.substring(folder.length()) : "../" + path;
        });
  }

  @Override
  public Task<byte[]> fetch(String path) {
    int index = offered().indexOf(path);
    if (index >= 0) {
      return open(source.offered().get(index));
    }
    String url = source.local() == null ? Browser.resolveBeside(source.location(), path) : null;
    String name = FilePaths.baseName(path);
    if (url == null) {
      throw new BadInputException(
          name + " is missing. Drop it together with " + source.name() + ".");
    }
    return new Download(source.target(), name, job).start(url);
  }

  @Override
  public Task<Image> decodeJpeg(String fileName, byte[] bytes) {
    Answer<Bitmap> decoded = new Answer<>(job);
    Bitmap.decode(
        Int8Array.fromJavaArray(bytes),
        decoded::succeed,
        () -> decoded.fail(fileName + " is a JPEG image that is damaged or cut short."));
    return decoded.then(0.3, PageHost::pixelsOf);
  }

  @Override
  public boolean allowsTexture(int side) {
    return side <= LEAST_TEXTURE_LIMIT || canvases.allowsTexture(side);
  }

  private Task<byte[]> open(File file) {
    if (LocalFiles.size(file) > (double) source.target().type().maxBytes()) {
      throw new BadInputException(source.target().tooLarge(file.getName()));
    }
    Answer<byte[]> bytes = new Answer<>(job);
    LocalFiles.read(
        file,
        buffer -> bytes.succeed(new Int8Array(buffer).toJavaArray()),
        () -> bytes.fail(file.getName() + " could not be opened. Has it moved?"));
    return bytes;
  }

  private static Task<Image> pixelsOf(Bitmap bitmap) {
    Image image = new Image(bitmap.getWidth(), bitmap.getHeight());
    int rows = BAND_PIXELS / image.width();
    return Task.loop(
        (image.height() + rows - 1) / rows,
        band ->
            bitmap.copyRows(
                band * rows,
                Math.min(rows, image.height() - band * rows),
                Int8Array.fromJavaArray(image.rgba())),
        () -> {
          bitmap.close();
          return image;
        });
  }
}
