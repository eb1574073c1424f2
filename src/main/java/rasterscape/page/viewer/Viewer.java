package rasterscape.page.viewer;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.Lab;
import rasterscape.lab.Stepper;
import rasterscape.lab.Studio;
import rasterscape.lab.ViewerSettings;
import rasterscape.lab.course.Course;
import rasterscape.page.dom.Browser;
import rasterscape.page.dom.Timer;
import rasterscape.settings.PixelType;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** One view of a lab: its settings, and a picture that follows them. */
public final class Viewer {
  /** How long scripted frames have to pause before the page around the picture catches up. */
  private static final double CATCH_UP_MILLIS = 150;

  private final ViewerEvents events;
  private final FrameLoop frames;
  private final Changes changes;
  private final Stills stills;
  private final Lookout lookout;
  private final SlicedWorlds worlds;
  private final Timer catchUp = new Timer(CATCH_UP_MILLIS, this::catchUp);

  private Settings given = Course.read("").settings();
  private Settings fitted = Course.labOf(given).fit(given);
  private Studio studio = Course.labOf(given).openStudio();
  private boolean attached;
  private boolean unannounced;

  /** Makes a viewer whose picture fills the stage. */
  public Viewer(HTMLElement stage, ViewerEvents events) {
    this.events = events;
    this.frames = new FrameLoop(this, stage, events);
    this.changes = new Changes(this, events);
    this.worlds = new SlicedWorlds(events, this::refreshFigure);
    this.stills = new Stills(this, events, worlds);
    studio.takeWorldsFrom(worlds);
    this.lookout = new Lookout(this, stage);
  }

  /** The settings as they are shown, drawn and linked to: {@linkplain Lab#fit fitted}. */
  public Settings settings() {
    return fitted;
  }

  public Studio studio() {
    return studio;
  }

  public FrameLoop frames() {
    return frames;
  }

  /** The way in for settings as text, and for files. */
  public Changes changes() {
    return changes;
  }

  public Stills stills() {
    return stills;
  }

  /** Takes the first settings, which are no change to anyone. */
  public void open(Map<String, String> texts, boolean ownsWindow) {
    frames.picture().setOwnsWindow(ownsWindow);
    changes.applyValid(texts);
    events.rearranged(fitted);
    unannounced = false;
  }

  /** Changes the settings, and draws them in full. */
  public void change(UnaryOperator<Settings> change) {
    Settings before = given;
    commit(change.apply(given), false);
    boolean onlyPicked =
        differs(before, ViewerSettings.PIXEL)
            && before.schema().equals(given.schema())
            && before.preset().title().equals(given.preset().title())
            && before.differsOnlyIn(given, List.of(ViewerSettings.PIXEL));
    if (onlyPicked) {
      frames.request(); // The picture stays as it is, but the change is announced.
      refreshFigure();
    } else {
      frames.invalidate(false);
    }
  }

  /** Chooses the pixel to explain, for the reader: this one, or the nearest in the picture. */
  public void pick(int x, int y) {
    int width = frames.picture().width();
    int height = frames.picture().height();
    PixelType.Pick pick =
        new PixelType.Pick(
            Math.max(0, Math.min(x, width - 1)),
            Math.max(0, Math.min(y, height - 1)),
            width,
            height);
    if (!pick.equals(given.get(ViewerSettings.PIXEL))) {
      change(settings -> settings.with(ViewerSettings.PIXEL, pick));
    }
    if (studio.isAnimated(fitted)) {
      // Or the pixel would fly off.
      Setting<Boolean> motion =
          given.schema().has(Stepper.PLAY.name()) ? Stepper.PLAY : CameraSettings.TOUR;
      change(settings -> settings.with(motion, false));
    }
    events.picked();
  }

  /** Changes the settings as one step of a motion, which a slow device may draw coarsely. */
  public void move(UnaryOperator<Settings> change) {
    commit(change.apply(given), true);
    frames.invalidate(true);
  }

  /** Changes the settings and draws them before it returns. Everything else waits for a pause. */
  public void drawNow(Map<String, String> texts) {
    commit(changes.withoutFetching(texts), false);
    changes.resume();
    frames.drawNow();
    catchUp.restart();
  }

  /** Starts to draw whenever this box is in sight, for an element that has joined a page. */
  public void attach(HTMLElement around) {
    attached = true;
    lookout.start(around);
    // The first frame does not wait for the browser's next animation callback.
    Browser.afterScript(
        () -> {
          followSize();
          frames.advance();
        });
  }

  /** Lets go of the GPU and the window, and keeps the settings and files. */
  public void detach() {
    attached = false;
    lookout.stop();
    frames.suspend();
  }

  /** Draws anew if the stage has another size than the picture. */
  public void followSize() {
    if (frames.picture().measure()) {
      frames.redraw();
    }
  }

  /** Draws at once what was put off while out of sight, since paper has no such place. */
  void drawIfOverdue() {
    if (!frames.isCurrent() && !awaitsFirstFile()) {
      frames.drawNow();
      catchUp();
    }
  }

  /** The settings before fitting, to which changes apply. */
  Settings given() {
    return given;
  }

  /** Whether the element is in a page. */
  public boolean isAttached() {
    return attached;
  }

  /** A link to a file opens on that file, not on a glimpse of something else. */
  boolean awaitsFirstFile() {
    return frames.picture().frames() == 0 && changes.isLoading();
  }

  /** Tells of all changes since the last call, as one. */
  void announceChange() {
    if (unannounced) {
      unannounced = false;
      events.changed();
    }
  }

  private void commit(Settings next, boolean inMotion) {
    if (frames.picture().frames() > 0) {
      frames.picture().canvases().lease().noteChange(inMotion);
    }
    Lab lab = Course.labOf(next);
    fitted = lab.fit(next);
    if (!next.schema().equals(given.schema())) {
      studio = lab.openStudio();
      studio.takeWorldsFrom(worlds);
      worlds.forget();
    }
    boolean otherPreset = !next.sharesPresetWith(given);
    boolean rearranged =
        otherPreset || differs(next, ViewerSettings.UI) || differs(next, ViewerSettings.THEME);
    unannounced = unannounced || otherPreset || !next.differsOnlyIn(given, List.of());
    given = next;
    if (rearranged) {
      events.rearranged(fitted);
      frames.picture().measure();
    }
  }

  private <T> boolean differs(Settings next, Setting<T> setting) {
    return !next.get(setting).equals(given.get(setting));
  }

  /** Brings the figure and its readouts up to date, over a picture that stays as it is. */
  private void refreshFigure() {
    if (frames.picture().figure().shown() != null) {
      frames.showFigure();
      catchUp.restart();
    }
  }

  private void catchUp() {
    announceChange();
    if (frames.isCurrent()) {
      events.drawn();
    }
  }
}
