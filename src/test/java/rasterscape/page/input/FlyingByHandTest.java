package rasterscape.page.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.course.Course;
import rasterscape.settings.Query;
import rasterscape.settings.Settings;

/** Keys and gestures, from their times and places to the settings they leave. */
class FlyingByHandTest {
  private static final String LEVEL = "eye=0,5,0&target=0,5,-10&up=0,1,0&speed=10&fov=60";

  private Settings settings = Course.read(LEVEL).settings();
  private DoubleBinaryOperator ground = (x, z) -> Double.NEGATIVE_INFINITY;
  private final Pilot pilot =
      new Pilot(
          () -> settings,
          change -> settings = change.apply(settings),
          (x, z) -> this.ground.applyAsDouble(x, z));
  private final HeldKeys keys = new HeldKeys(pilot::hold);
  private final Gestures gestures = new Gestures(pilot);

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "KeyW 0,5,-15 0,5,-25 0,1,0",
        "KeyS 0,5,15 0,5,5 0,1,0",
        "KeyA -15,5,0 -15,5,-10 0,1,0",
        "KeyD 15,5,0 15,5,-10 0,1,0",
        "KeyR 0,20,0 0,20,-10 0,1,0",
        "KeyF 0,-10,0 0,-10,-10 0,1,0",
        "ArrowLeft 0,5,0 -10,5,0 0,1,0",
        "ArrowRight 0,5,0 10,5,0 0,1,0",
        "ArrowUp 0,5,0 0,15,0 0,0,1",
        "ArrowDown 0,5,0 0,-5,0 0,0,-1",
        "KeyQ 0,5,0 0,5,-10 -1,0,0",
        "KeyE 0,5,0 0,5,-10 1,0,0"
      })
  void relativeKeysTravelFifteenUnitsOrTurnAQuarter(
      String code, String eye, String target, String up) {
    keys.press(code, 0);
    keys.release(code, 1500);
    assertThat(pose()).isEqualTo(eye + " " + target + " " + up);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "KeyD KeyA 10,5,0 0,5,-10 0,1,0",
        "KeyR KeyF 0,15,0 0,5,-10 0,1,0",
        "KeyS KeyW 0,5,10 0,5,-10 0,1,0",
        "KeyL KeyJ 0,5,0 10,5,-10 0,1,0",
        "ArrowRight ArrowLeft 0,5,0 10,5,-10 0,1,0",
        "KeyY KeyH 0,5,0 0,15,-10 0,1,0",
        "ArrowUp ArrowDown 0,5,0 0,15,-10 0,1,0",
        "KeyK KeyI 0,5,0 0,5,0 0,1,0",
        "Digit2 Digit1 0,5,0 0,5,-10 1,1,0",
        "Digit4 Digit3 0,5,0 0,5,-10 0,2,0",
        "Digit6 Digit5 0,5,0 0,5,-10 0,1,1"
      })
  void absoluteKeysRaiseAndLowerOneCoordinate(
      String raise, String lower, String eye, String target, String up) {
    set("flight=absolute");
    pilot.hold(List.of(raise), 1);
    assertThat(pose()).isEqualTo(eye + " " + target + " " + up);
    pilot.hold(List.of(lower), 1);
    assertThat(pose()).isEqualTo("0,5,0 0,5,-10 0,1,0");
  }

  @Test
  void absoluteKeysLeaveTheDigitsOfOtherCoordinates() {
    set("flight=absolute&eye=0,1.23456789,0&up=0,2.00000001,0");
    pilot.hold(List.of("KeyD"), 1);
    assertThat(pose()).isEqualTo("10,1.23456789,0 0,5,-10 0,2.00000001,0");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 60, 1000})
  void turningWhileFlyingGivesTheSameArcAtAnyFrameRate(int framesPerSecond) {
    keys.press("KeyW", 0);
    keys.press("ArrowLeft", 0);
    for (int frame = 1; frame < 1.5 * framesPerSecond; frame++) {
      keys.advanceTo(frame * 1000.0 / framesPerSecond);
    }
    keys.release("KeyW", 1500);
    keys.release("ArrowLeft", 1500);
    // A quarter of a circle whose radius is speed / turn rate = 30 / π.
    assertThat(pose()).isEqualTo("-9.549,5,-9.549 -19.549,5,-9.549 0,1,0");
  }

  @Test
  void stepsTooSmallToPrintStillAddUp() {
    for (int i = 0; i < 10_000; i++) {
      pilot.hold(List.of("KeyD"), 1e-5);
    }
    assertThat(settings.text("eye")).isEqualTo("1,5,0");
  }

  @ParameterizedTest
  @CsvSource({"relative, '0,8,-20 0,8,-30 0,1,0'", "absolute, '0,8,-20 0,5,-10 0,1,0'"})
  void oneLongStepClimbsTheRidgeOnItsWay(String mode, String pose) {
    ground = (x, z) -> z < -6 && z > -7 ? 8 : 0;
    set("tour=on&flight=" + mode);
    pilot.hold(List.of("KeyW"), 2);
    assertThat(pose()).isEqualTo(pose);
    assertThat(settings.text("tour")).isEqualTo("off");
  }

  @Test
  void aTapWithNoDurationMoves() {
    keys.press("KeyW", 100);
    keys.release("KeyW", 100);
    assertThat(settings.text("eye")).isEqualTo("0,5,-0.4");
  }

  @Test
  void aRepeatingKeyCountsOnce() {
    keys.press("KeyW", 0);
    keys.press("KeyW", 990);
    keys.release("KeyW", 1000);
    assertThat(settings.text("eye")).isEqualTo("0,5,-10");
  }

  @Test
  void nothingMovesAfterAllKeysAreLetGo() {
    keys.press("KeyW", 0);
    keys.advanceTo(100);
    keys.releaseAll();
    keys.advanceTo(900);
    keys.release("KeyW", 1000);
    assertThat(settings.text("eye")).isEqualTo("0,5,-1");
  }

  @Test
  void aFlightGoesOnFromWhereverTheCameraWasPut() {
    pilot.hold(List.of("KeyW"), 1);
    set("flight=absolute");
    pilot.hold(List.of("KeyD"), 1);
    set("flight=relative&target=20,5,-10");
    pilot.hold(List.of("KeyW"), 1);
    assertThat(pose()).isEqualTo("20,5,-10 30,5,-10 0,1,0");
  }

  @Property(tries = 100)
  void theLinkOfAFlownCameraMeansExactlyThatCamera(
      @ForAll int seed, @ForAll @IntRange(min = 0, max = 8) int power) {
    Random random = new Random(seed);
    set("speed=0.001&eye=1e" + power + ",0,0");
    for (int i = 0; i < 5; i++) {
      gestures.look(random.nextGaussian(), random.nextGaussian());
      gestures.rollAndAdvance(random.nextGaussian(), random.nextGaussian());
    }
    assertThat(CameraSettings.camera(Course.read(settings.query()).settings()))
        .isEqualTo(CameraSettings.camera(settings));
  }

  @Test
  void flyingStopsAtTheEdgeOfWhatALinkCanSay() {
    set("eye=999999990,0,0&target=999999991,0,0");
    pilot.hold(List.of("KeyW"), 2);
    assertThat(Course.read(settings.query()).problems()).isEmpty();
  }

  @Test
  void aDragOfOneAndAHalfHeightsTurnsByAsManyFieldsOfView() {
    gestures.look(1.5, 0);
    assertThat(pose()).isEqualTo("0,5,0 10,5,0 0,1,0");
  }

  @Test
  void spreadingTwoFingersFliesForward() {
    gestures.twoFingers(new Vector2d(0.4, 0.5), new Vector2d(0.6, 0.5), new Vector2d(0.7, 0.5));
    gestures.twoFingers(new Vector2d(0.7, 0.5), new Vector2d(0.4, 0.5), new Vector2d(0.3, 0.5));
    // Twice as far apart: 3 s × 10 units/s × ln 2.
    assertThat(settings.text("eye")).isEqualTo("0,5,-20.794");
  }

  @Test
  void twistingClockwiseRollsTheCameraLeft() {
    gestures.twoFingers(new Vector2d(0.5, 0.5), new Vector2d(0.6, 0.5), new Vector2d(0.5, 0.6));
    assertThat(settings.text("up")).isEqualTo("-1,0,0");
  }

  private void set(String query) {
    settings = Course.apply(settings, Query.parse(query)).settings();
  }

  private String pose() {
    return settings.text("eye") + " " + settings.text("target") + " " + settings.text("up");
  }
}
