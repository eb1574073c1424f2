package rasterscape.lab.lesson;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rasterscape.format.Images;
import rasterscape.format.PictureFile;
import rasterscape.format.TextureFile;
import rasterscape.image.Texture;
import rasterscape.settings.Attachment;
import rasterscape.settings.FileType;
import rasterscape.settings.Setting;

/** The learner's own image, for a lesson to show in place of a built-in texture. */
public final class OwnTexture {
  public static final Setting<Attachment<TextureFile>> TEXTURE =
      new Setting<>(
          "texture",
          new FileType<>(PictureFile.ENDINGS, List.of(), Images.MAX_BYTES, TextureFile::read),
          Attachment.none(),
          "Image",
          "Your own image, in place of the built-in texture.");

  private OwnTexture() {}

  /** The image as an sRGB texture with mipmaps, if there is one. Its notices become hints. */
  public static @Nullable Texture of(Board board) {
    TextureFile file = board.get(TEXTURE).content();
    if (file == null) {
      return null;
    }
    file.notices().forEach(board::hint);
    return file.texture();
  }
}
