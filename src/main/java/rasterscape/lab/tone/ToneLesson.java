package rasterscape.lab.tone;

import rasterscape.base.Decimals;
import rasterscape.base.Task;
import rasterscape.diagram.Rect;
import rasterscape.image.LightImage;
import rasterscape.lab.Readout;
import rasterscape.lab.ViewerSettings;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Sheet;
import rasterscape.lab.picture.Pictures;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Tone;
import rasterscape.settings.NumberType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** A picture through the renderers' own output stage, beside a graph. */
abstract class ToneLesson extends Lesson {
  static final Setting<Double> EXPOSURE =
      Setting.number("exposure", 0, -24, 24, "stops", "Exposure", "Each stop doubles the light.");

  static final Setting<Boolean> MARKS =
      Setting.toggle(
          "marks",
          false,
          "Mark clipping",
          "Red stripes lie over what is brighter than white, and blue ones over what has less"
              + " than a thousandth of that.");

  static final Section DRAWING = Section.of("Drawing", ViewerSettings.RENDERER);

  /** The picture's share of a wide board. */
  private static final double SPLIT = 0.58;

  ToneLesson(Preset preset) {
    super(Readout.Place.BELOW, preset);
  }

  /** The output stage that the settings ask for. */
  abstract Pipeline pipeline(Board board);

  /** Draws the graph, and adds the readouts. */
  abstract void draw(Board board, Rect area, Subject subject, Pipeline pipeline);

  static Pipeline pipeline(double stops, Tone tone) {
    return Pipeline.showing(Pipeline.View.COLOR).withTone(Math.pow(2, stops), tone);
  }

  static String percent(double share) {
    return Decimals.significant(100 * share, 2) + "%";
  }

  /** The settings with a number that a knob was dragged to. */
  static Settings dragged(Settings now, Setting<Double> number, double value) {
    double allowed = ((NumberType) number.type()).clamp(value);
    return now.with(number, Decimals.parse(Decimals.significant(allowed, 2)));
  }

  @Override
  protected final Task<?> prepare(Settings settings) {
    return Subject.making(settings);
  }

  @Override
  protected final void draw(Board board) {
    Pictures.hintNotices(board);
    Subject subject = Subject.making(board.settings()).finish();
    LightImage light = subject.light();
    Rect all = board.area();
    boolean wide = all.width() > 1.4 * all.height();
    Rect room = all.part(0, 0, wide ? SPLIT : 1, wide ? 1 : 0.5).part(0.02, 0.02, 0.98, 0.98);
    double unit = Math.min(room.width() / light.width(), room.height() / light.height());
    Rect box = Rect.around(room.at(0.5, 0.5), unit * light.width(), unit * light.height());
    Pipeline pipeline = pipeline(board);
    Diorama view = Sheet.of(board, box, 0, 0, 1, 1).view();
    view.setPicture(light);
    view.setPipeline(pipeline);
    Rect beside = wide ? all.part(SPLIT, 0, 1, 0.97) : all.part(0, 0.49, 1, 0.97);
    double height = Math.min(beside.height(), 1.1 * beside.width());
    draw(board, Rect.around(beside.at(0.5, 0.5), beside.width(), height), subject, pipeline);
  }
}
