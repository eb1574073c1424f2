package rasterscape.lab.picture;

import java.util.List;
import rasterscape.base.Memo;
import rasterscape.base.Task;
import rasterscape.format.Images;
import rasterscape.format.PictureFile;
import rasterscape.image.Image;
import rasterscape.image.LightImage;
import rasterscape.image.Shrinker;
import rasterscape.lab.ray.StillLife;
import rasterscape.raster.Rasterizer;
import rasterscape.settings.Attachment;
import rasterscape.settings.FileType;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** The 8-bit picture that a lesson takes apart: one of ours, or the learner's own. */
public final class Pictures {
  /** Our own pictures. */
  public enum Source {
    TRACED,
    TERRAIN
  }

  public static final Setting<Source> PICTURE =
      Setting.choice(
          "picture",
          Source.values(),
          Source.TRACED,
          "Picture",
          "A ray-traced still life, or the terrain.");

  public static final Setting<Attachment<PictureFile>> IMAGE =
      new Setting<>(
          "image",
          new FileType<>(PictureFile.ENDINGS, List.of(), Images.MAX_BYTES, PictureFile::read),
          Attachment.none(),
          "Image",
          "Your own image, in place of the built-in picture.");

  /** Small enough to be worked over at every step of a drag. */
  private static final int WIDTH = 480;

  private static final int HEIGHT = 320;

  private static final Memo<Integer, Task<Image>> TRACED =
      new Memo<>(
          width ->
              Renders.traced(StillLife.colorful(width, HEIGHT), StillLife.TRACING)
                  .map(LightImage::encoded));
  private static final Memo<Integer, Task<Image>> TERRAIN =
      new Memo<>(
          width ->
              Renders.terrain("", width, HEIGHT).then(0.4, scene -> Rasterizer.inSteps(scene, 8)));
  private static final Memo<LightImage, Task<Image>> OWN =
      new Memo<>(
          own ->
              Shrinker.shrink(own.width(), own.height(), WIDTH, own::get).map(LightImage::encoded));

  private Pictures() {}

  /** The making of the picture, which has at most 480 pixels each way. It is kept once made. */
  public static Task<Image> making(Settings settings) {
    PictureFile own = settings.get(IMAGE).content();
    if (own != null) {
      return OWN.get(own.light());
    }
    return (settings.get(PICTURE) == Source.TRACED ? TRACED : TERRAIN).get(WIDTH);
  }
}
