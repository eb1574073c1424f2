package rasterscape.lab;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rasterscape.lab.lesson.Shown;
import rasterscape.scene.Scenes;
import rasterscape.settings.Settings;

class StepperTest {
  private static final Stepper AT_END = new Stepper(10, 10, false);
  private final Settings line = Scenes.settings("lab=raster&preset=line");

  @Test
  void playingFromTheEndStartsOver() {
    Settings playing = AT_END.toggle(line);

    assertThat(playing.get(Stepper.PLAY)).isTrue();
    assertThat(playing.get(Stepper.STEP)).isZero();
  }

  @Test
  void playingTakesTwoStepsEachSecondAndStopsAtTheEnd() {
    Settings playing = AT_END.toggle(line);

    assertThat(AT_END.after(playing, 1.25).get(Stepper.STEP)).isEqualTo(2.5);
    assertThat(AT_END.after(playing, 1.25).get(Stepper.PLAY)).isTrue();
    assertThat(AT_END.after(playing, 6).get(Stepper.PLAY)).isFalse();
  }

  @Test
  void pausingSettlesOnTheStepThatIsShown() {
    Settings playing = line.with(Stepper.PLAY, true).with(Stepper.STEP, 2.7);

    assertThat(Shown.of(playing).figure().stepper().toggle(playing).query())
        .endsWith("preset=line&step=2");
  }

  @Test
  void theEndStaysTheEndWhenTheLessonGrows() {
    Settings shortLine = Scenes.settings("lab=raster&preset=line&from=0,0&to=2,0");
    Stepper steps = Shown.of(shortLine).figure().stepper();
    Settings longer =
        steps.at(shortLine, steps.last()).withText(shortLine.schema().setting("to"), "9,0");

    Stepper grown = Shown.of(longer).figure().stepper();
    assertThat(grown.step()).isEqualTo(grown.last()).isGreaterThan(steps.last());
  }
}
