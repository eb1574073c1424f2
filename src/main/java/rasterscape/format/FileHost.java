package rasterscape.format;

import java.util.List;
import rasterscape.base.Task;
import rasterscape.image.Image;

/**
 * What a file's reader may ask of the page or the command line. The answers are tasks, so a reader
 * goes on with {@link Task#then} whether its host has to wait for them or not. A failure is a
 * {@link BadInputException}, from the call or from a step.
 */
public interface FileHost {
  /** The paths of the files that the user dropped or picked together with this one. */
  List<String> offered();

  /** The bytes of a companion, by a relative path from the file's folder, with {@code /} in it. */
  Task<byte[]> fetch(String path);

  /** Decodes a JPEG that has no color profile, and turns it upright as its EXIF data says. */
  Task<Image> decodeJpeg(String fileName, byte[] bytes);

  /** Whether the host can draw with a texture of so many texels a side. */
  boolean allowsTexture(int side);
}
