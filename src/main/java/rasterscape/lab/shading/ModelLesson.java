package rasterscape.lab.shading;

import org.joml.Matrix4d;
import rasterscape.diagram.Ink;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Solids;
import rasterscape.settings.Preset;

/** Not built yet. */
final class ModelLesson extends Lesson {
  ModelLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "model",
            "Model",
            "eye=0,1,4",
            "Not built yet. It shows a knot.",
            "Turn it.",
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    board.orbit(board.area()).solid(Solids.knot(), new Matrix4d(), Ink.BLUE);
  }
}
