package rasterscape.page.input;

import org.teavm.jso.dom.html.HTMLElement;
import rasterscape.page.dom.ShadowRoot;
import rasterscape.page.dom.Subscriptions;
import rasterscape.page.viewer.Viewer;

/** All the ways to fly one viewer, and to work its figure. */
public final class Input {
  private final Subscriptions subscriptions = new Subscriptions();
  private final Keyboard keyboard;

  /** Starts to follow pointers on the stage. An element that owns its window takes keys at once. */
  public Input(
      ShadowRoot root, HTMLElement stage, Viewer viewer, boolean ownsWindow, Runnable onEscape) {
    Pilot pilot =
        new Pilot(
            viewer::settings,
            viewer::move,
            (x, z) -> viewer.studio().lowestEye(viewer.settings(), x, z));
    Engagement engagement = new Engagement(root, stage, ownsWindow, onEscape);
    keyboard = new Keyboard(root, engagement, pilot, viewer.frames());
    // Taps listen first, since they ask whether the element was engaged before the press.
    Taps taps = new Taps(root, stage, engagement, viewer);
    new Pointers(root, stage, engagement, pilot, taps).listen();
    new FigureInput(stage, viewer, engagement, taps).listen();
    Autopilot autopilot = new Autopilot(viewer);
    viewer
        .frames()
        .animateWith(
            () -> {
              keyboard.step();
              autopilot.step();
            });
  }

  /** Starts to follow the keys. */
  public void attach() {
    keyboard.listen(subscriptions);
  }

  /** Lets go of the window and of any keys that are down. */
  public void detach() {
    subscriptions.endAll();
    keyboard.releaseAll();
  }
}
