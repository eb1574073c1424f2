package rasterscape.lab.picture;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import rasterscape.base.Memo;
import rasterscape.base.Task;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.format.Images;
import rasterscape.format.PictureFile;
import rasterscape.image.Image;
import rasterscape.image.LightImage;
import rasterscape.image.Shrinker;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.ray.StillLife;
import rasterscape.raster.Rasterizer;
import rasterscape.settings.Attachment;
import rasterscape.settings.FileType;
import rasterscape.settings.PointType;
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

  public static final Setting<Vector2dc> POINTER =
      Setting.of(
          "pointer",
          new PointType(0, 0, 1, 1, false),
          "0.27,0.5",
          "Pointer",
          "The place that is looked at, as shares of the picture's width and height.");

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

  /** Passes on what the reader had to say of the learner's file. */
  public static void hintNotices(Board board) {
    PictureFile own = board.get(IMAGE).content();
    if (own != null) {
      own.notices().forEach(board::hint);
    }
  }

  /** Where {@link #POINTER} is, in a picture's pixels. */
  public static Vector2d pointedPixel(Board board, Image picture) {
    return new Vector2d(picture.width() - 1e-6, picture.height() - 1e-6).mul(board.get(POINTER));
  }

  /** The color 0xRRGGBB there. */
  public static int pointedAt(Board board, Image picture) {
    Vector2d at = pointedPixel(board, picture);
    return picture.rgb((int) at.x, (int) at.y);
  }

  /** Rings that place on a picture's plot, where it may also follow the learner's pointer. */
  public static void pointer(Board board, Plot plot, Image picture, boolean follows) {
    Vector2d at = pointedPixel(board, picture);
    plot.circle(at, 6, Ink.of(0).line(4));
    plot.circle(at, 6, Ink.of(0xffffff).line(2));
    if (follows) {
      PointType type = (PointType) POINTER.type();
      board.hover(
          plot,
          at,
          POINTER.label(),
          picture.width() / 50.0,
          (now, to) ->
              now.with(
                  POINTER,
                  type.snap(
                      new Vector2d(to.x() / picture.width(), to.y() / picture.height()), 0.002)));
    }
  }
}
