package rasterscape.lab.ray;

import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.scene.Tracing;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;

/** Shadows, mirrors and glass. */
final class WhittedLesson extends Lesson {
  WhittedLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "whitted",
            "Whitted",
            "eye=1.2,2.4,6.6&target=0.3,0.6,0&fov=34&samples=4",
            "Each hit sends a shadow ray to the light. A mirror sends one more ray on, and"
                + " glass two.",
            "Lower the depth.",
            Section.of("Rays", Stage.DEPTH, Stage.SHADOWS, Stage.INDEX),
            Section.of("Samples", Stage.SAMPLES, Stage.SEED),
            Diorama.VIEW));
  }

  @Override
  protected void draw(Board board) {
    Diorama view = board.orbit(board.area());
    Stage.stillLife(view, board.get(Stage.INDEX), true);
    view.trace(
        Tracing.whitted(
            board.get(Stage.SHADOWS), board.get(Stage.DEPTH).intValue(), Stage.sampling(board)),
        0);
  }
}
