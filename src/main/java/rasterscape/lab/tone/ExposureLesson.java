package rasterscape.lab.tone;

import org.joml.Vector2d;
import rasterscape.base.Decimals;
import rasterscape.base.Scalars;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Rect;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.picture.Pictures;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Tone;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;

/** Slides a display's narrow range along a scene's wide one. */
final class ExposureLesson extends ToneLesson {
  ExposureLesson() {
    super(
        new Preset(
            "exposure",
            "Exposure",
            "marks=on",
            "A display shows about 10 stops, or doublings, of light, and a sunny scene has many"
                + " more. Exposure multiplies all light by one number, which only chooses the part"
                + " of the histogram that is shown.",
            "Drag the white point until the view through the window appears, and see what becomes"
                + " of the room. Then drop an .hdr file of your own here.",
            Section.of("Exposure", EXPOSURE, MARKS, Subject.PICTURE, Pictures.IMAGE),
            DRAWING));
  }

  @Override
  Pipeline pipeline(Board board) {
    return pipeline(board.get(EXPOSURE), new Tone(Tone.Curve.CLIP, 0, 1, null, board.get(MARKS)));
  }

  @Override
  void draw(Board board, Rect area, Subject subject, Pipeline pipeline) {
    board
        .formula("Display light")
        .text("min(1,")
        .text(Decimals.significant(pipeline.exposure(), 3), Ink.ORANGE)
        .text("· scene light)");
    CurveGraph graph = CurveGraph.draw(board, area, subject, pipeline, false);
    Vector2d white = graph.knob(-board.get(EXPOSURE), 1);
    board.magnet(
        graph.plot(),
        white,
        "White point",
        0.25,
        Ink.ORANGE,
        (now, to) -> now.with(EXPOSURE, Scalars.clamp(Decimals.snap(-to.x(), 0.25), -24, 24)));
    graph.plot().label(white, "white", Ink.ORANGE);
    double range = subject.luminance().quantile(1) - subject.luminance().quantile(0.001);
    board.readout("Range of the scene", Decimals.fixed(range, 1) + " stops", Ink.TEXT);
  }
}
