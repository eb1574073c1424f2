package rasterscape.lab.picture;

import rasterscape.base.Task;
import rasterscape.image.Image;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.Preset;
import rasterscape.settings.Settings;

/** A lesson on one of the {@link Pictures}, whose two settings have to be among its own. */
public abstract class PictureLesson extends Lesson {
  protected PictureLesson(Readout.Place readouts, Preset preset) {
    super(readouts, preset);
  }

  @Override
  protected final Task<?> prepare(Settings settings) {
    Task<Image> making = Pictures.making(settings);
    return making.isDone()
        ? prepare(settings, making.result())
        : making.then(0.8, picture -> prepare(settings, picture).map(done -> picture));
  }

  /** The slow work on the picture. It has to be kept when done. */
  protected Task<?> prepare(Settings settings, Image picture) {
    return Task.NOTHING;
  }

  @Override
  protected final void draw(Board board) {
    Pictures.hintNotices(board);
    draw(board, Pictures.making(board.settings()).finish());
  }

  /** Draws with the picture at hand. It is the same object for as long as it stays the same. */
  protected abstract void draw(Board board, Image picture);
}
