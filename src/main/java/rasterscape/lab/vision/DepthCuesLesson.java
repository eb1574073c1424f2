package rasterscape.lab.vision;

import java.util.ArrayList;
import java.util.List;
import rasterscape.base.Memo;
import rasterscape.base.Task;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Rect;
import rasterscape.image.Image;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.Names;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** The cues to depth in a flat picture, one by one. */
final class DepthCuesLesson extends Lesson {
  private static final List<CuePicture.Cue> CUES = List.of(CuePicture.Cue.values());

  private static final List<Setting<Boolean>> SWITCHES =
      List.of(
          cue("Occlusion", "The nearer hides the farther."),
          cue("Shading", "Light and dark give a disc its bulge."),
          cue("Shadow", "A shadow ties a thing to the ground."),
          cue("Size", "Of equal things, the smaller is farther."),
          Setting.toggle(
              "texture-gradient", true, "Texture", "A pattern gets finer with distance."),
          cue("Haze", "The air pales what is far."),
          cue("Horizon", "Far things stand higher."),
          cue("Focus", "Only one depth is sharp."));

  private final Memo<CuePicture, Task<Image>> picture = new Memo<>(CuePicture::painting);

  DepthCuesLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "depth-cues",
            "Depth cues",
            "",
            "A screen is flat, and both eyes see the same on it. All its depth comes from"
                + " cues like these eight. Each is the work of some part of a renderer.",
            "Switch all off. Which single cue brings back the most depth?",
            new Section("Cues", new ArrayList<>(SWITCHES))));
  }

  private static Setting<Boolean> cue(String label, String help) {
    return Setting.toggle(Names.normalize(label), true, label, help);
  }

  @Override
  protected Task<Image> prepare(Settings settings) {
    List<CuePicture.Cue> cues = new ArrayList<>(CUES);
    cues.removeIf(cue -> !settings.get(SWITCHES.get(CUES.indexOf(cue))));
    return picture.get(new CuePicture(cues));
  }

  @Override
  protected void draw(Board board) {
    Rect sheet = board.sheet();
    int rows = sheet.isLandscape() ? 1 : 3;
    board
        .diagram()
        .image(sheet.inset(0, 0, 0, 38 * rows), prepare(board.settings()).finish(), true);
    Rect keys = sheet.inset(0, sheet.height() - 36 * rows, 0, 0);
    boolean any = false;
    for (int i = 0; i < SWITCHES.size(); i++) {
      Setting<Boolean> cue = SWITCHES.get(i);
      boolean on = board.get(cue);
      any |= on;
      board.key(keys.cell(i, 9 / rows, rows).inset(3), cue.label(), on, now -> now.with(cue, !on));
      board.readout(cue.label(), on ? cue.help() : "off", on ? Ink.TEXT : Ink.FAINT);
    }
    boolean all = !any;
    board.key(
        keys.cell(8, 9 / rows, rows).inset(3),
        all ? "All on" : "All off",
        false,
        now -> {
          Settings switched = now;
          for (Setting<Boolean> cue : SWITCHES) {
            switched = switched.with(cue, all);
          }
          return switched;
        });
  }
}
