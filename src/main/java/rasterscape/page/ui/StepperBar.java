package rasterscape.page.ui;

import java.util.function.BiFunction;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import rasterscape.base.Decimals;
import rasterscape.lab.Figure;
import rasterscape.lab.Stepper;
import rasterscape.page.dom.Dom;
import rasterscape.page.viewer.Viewer;
import rasterscape.settings.Settings;

/** The strip under the picture of a lesson that has steps: back, play, forward and a scrubber. */
final class StepperBar {
  /** Places of the scrubber for each step of a lesson that has pictures between its steps. */
  private static final int SMOOTH_PLACES = 50;

  private final Viewer viewer;
  private final HTMLElement bar;
  private final HTMLElement play;
  private final HTMLInputElement scrubber;
  private final HTMLElement count;

  StepperBar(Layout layout, Viewer viewer) {
    this.viewer = viewer;
    bar = Dom.with(Dom.with(layout.stepper, "role", "group"), "aria-label", "Steps");
    button(Icon.START, "First step", (steps, now) -> steps.at(now, 0));
    button(Icon.BACK, "Step back", (steps, now) -> steps.at(now, Math.ceil(steps.step()) - 1));
    play = button(Icon.PLAY, "Play", Stepper::toggle);
    Icon.PAUSE.addTo(play);
    button(
        Icon.FORWARD, "Step forward", (steps, now) -> steps.at(now, Math.floor(steps.step()) + 1));
    scrubber = Dom.input(bar, "range");
    Dom.with(Dom.with(scrubber, "aria-label", "Step"), "id", "setting-step");
    Dom.on(scrubber, "input", this::scrub);
    count = Dom.add(bar, "span", "");
  }

  void show() {
    Stepper steps = stepper();
    Dom.setClass(bar, "idle", steps.last() == 0);
    String action = viewer.settings().get(Stepper.PLAY) ? "Pause" : "Play";
    Dom.with(play, "title", action);
    scrubber.setAttribute("max", "" + steps.last() * places(steps));
    scrubber.setValue(Decimals.fixed(steps.step() * places(steps), 0));
    String text = Decimals.print(Decimals.round(steps.step(), 1)) + " of " + steps.last();
    scrubber.setAttribute("aria-valuetext", text);
    Dom.setText(count, text);
  }

  private void scrub() {
    double step = Decimals.parse(scrubber.getValue()) / places(stepper());
    viewer.move(now -> stepper().at(now, step));
  }

  private HTMLElement button(
      Icon icon, String name, BiFunction<Stepper, Settings, Settings> action) {
    Runnable press =
        () -> {
          viewer.change(now -> action.apply(stepper(), now));
          viewer.frames().showFigure(); // The next press may come before the next frame.
        };
    HTMLElement button = Dom.with(Dom.button(bar, "", "", press), "title", name);
    icon.addTo(button);
    return button;
  }

  private Stepper stepper() {
    Figure figure = viewer.frames().picture().figure().shown();
    return figure == null ? Stepper.NONE : figure.stepper();
  }

  private static int places(Stepper steps) {
    return steps.smooth() ? SMOOTH_PLACES : 1;
  }
}
