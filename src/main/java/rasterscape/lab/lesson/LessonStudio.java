package rasterscape.lab.lesson;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rasterscape.base.Task;
import rasterscape.lab.Figure;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.Studio;
import rasterscape.lab.ViewerSettings;
import rasterscape.ray.MeshTrees;
import rasterscape.ray.World;
import rasterscape.ray.Worlds;
import rasterscape.scene.Scene;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** Has a lab's lessons draw on boards, and hands on what they drew. */
final class LessonStudio implements Studio {
  private final LessonLab lab;
  private final MeshTrees trees = new MeshTrees();
  private Worlds worlds = draws -> World.of(draws, trees).finish();

  /** That of the last figure, whose readouts go with it. */
  private @Nullable Board last;

  LessonStudio(LessonLab lab) {
    this.lab = lab;
  }

  @Override
  public Task<?> prepareFigure(Settings settings) {
    return lab.lesson(settings).prepare(settings);
  }

  @Override
  public Scene scene(Settings settings, int width, int height) {
    Board board = new Board(settings, width, height, 1, Worlds.NONE);
    lab.lesson(settings).draw(board);
    return board.scene();
  }

  @Override
  public Figure figure(Settings settings, double width, double height) {
    return figure(settings, width, height, 1);
  }

  @Override
  public Figure figure(Settings settings, double width, double height, double density) {
    return draw(settings, width, height, density).figure();
  }

  @Override
  public void takeWorldsFrom(Worlds source) {
    worlds = source;
  }

  @Override
  public boolean isAnimated(Settings settings) {
    return settings.get(Stepper.PLAY);
  }

  @Override
  public Settings advance(Settings settings, double seconds) {
    return lab.lesson(settings).advance(settings, ofAnySize(settings).figure().stepper(), seconds);
  }

  @Override
  public List<String> hints(Settings settings) {
    return prepareFigure(settings).isDone() ? ofAnySize(settings).hints : List.of();
  }

  @Override
  public List<Readout> readouts(Settings settings) {
    return prepareFigure(settings).isDone() ? ofAnySize(settings).readouts : List.of();
  }

  @Override
  public List<Setting<?>> idle(Settings settings) {
    return prepareFigure(settings).isDone() ? ofAnySize(settings).idle : List.of();
  }

  private Board ofAnySize(Settings settings) {
    boolean same =
        last != null
            && last.settings().preset().name().equals(settings.preset().name())
            && last.settings().differsOnlyIn(settings, List.of(ViewerSettings.THEME));
    return last != null && same ? last : draw(settings, Board.USUAL_WIDTH, Board.USUAL_HEIGHT, 1);
  }

  private Board draw(Settings settings, double width, double height, double density) {
    Board board = new Board(settings, width, height, density, worlds);
    lab.lesson(settings).draw(board);
    last = board;
    return board;
  }
}
