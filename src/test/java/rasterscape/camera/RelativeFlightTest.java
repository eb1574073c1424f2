package rasterscape.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class RelativeFlightTest {
  private static final Vector3dc NONE = new Vector3d();
  private static final double QUARTER = Math.PI / 2;

  /** At (1, 2, 3) and facing +x, so that no axis of the camera but y is one of the world's. */
  private static final Camera FACING_X = camera(v(1, 2, 3), v(11, 2, 3), v(0, 1, 0));

  @Test
  void travelsAlongItsOwnAxes() {
    RelativeFlight flight = new RelativeFlight(FACING_X);
    flight.move(v(2, 3, -5), NONE);
    assertNear(flight.pose().eye(), v(6, 5, 5));
    assertNear(flight.pose().target(), v(16, 5, 5));
  }

  @Test
  void yawsLeft() {
    assertViewAfter(List.of(v(0, QUARTER, 0)), 1, 0, 0, -1, 0, 1, 0, -2, 0, 0, 1, -3);
  }

  @Test
  void pitchesUp() {
    assertViewAfter(List.of(v(QUARTER, 0, 0)), 0, 0, 1, -3, -1, 0, 0, 1, 0, -1, 0, 2);
  }

  @Test
  void rollsLeft() {
    assertViewAfter(List.of(v(0, 0, QUARTER)), 0, 1, 0, -2, 0, 0, -1, 3, -1, 0, 0, 1);
  }

  @Test
  void yawsAboutItsOwnUpAfterARoll() {
    // Lying on its left side, the camera turns left to face the ground.
    assertViewAfter(
        List.of(v(0, 0, QUARTER), v(0, QUARTER, 0)), 1, 0, 0, -1, 0, 0, -1, 3, 0, 1, 0, -2);
  }

  @Test
  void loopsWithoutAFlip() {
    RelativeFlight flight = new RelativeFlight(FACING_X);
    for (int degrees = 1; degrees <= 360; degrees++) {
      flight.move(v(0, 0, -Math.toRadians(10)), v(Math.toRadians(1), 0, 0));
      double angle = Math.toRadians(degrees);
      // A circle of radius 10 about (1, 12, 3).
      assertNear(flight.pose().eye(), v(1 + 10 * Math.sin(angle), 12 - 10 * Math.cos(angle), 3));
      assertNear(flight.pose().up(), v(-Math.sin(angle), Math.cos(angle), 0));
      assertNear(camera(flight.pose()).right(), v(0, 0, 1));
    }
  }

  @Test
  void staysOrthonormalThroughManySmallTurns() {
    RelativeFlight flight = new RelativeFlight(FACING_X);
    Random random = new Random(1);
    for (int i = 0; i < 100_000; i++) {
      flight.move(NONE, gaussian(random).mul(0.02));
    }
    Pose pose = flight.pose();
    Vector3d gaze = new Vector3d(pose.target()).sub(pose.eye());
    assertThat(gaze.length()).isCloseTo(10, within(1e-12));
    assertThat(pose.up().length()).isCloseTo(1, within(1e-14));
    assertThat(gaze.dot(pose.up())).isCloseTo(0, within(1e-12));
  }

  @Property(tries = 200)
  void oneLongStepEndsWhereManyShortOnesDo(
      @ForAll int seed, @ForAll @IntRange(min = 2, max = 240) int steps) {
    Random random = new Random(seed);
    Camera start = randomCamera(random);
    Vector3d travel = gaussian(random).mul(20);
    Vector3d turn = gaussian(random);
    RelativeFlight slow = new RelativeFlight(start);
    RelativeFlight fast = new RelativeFlight(start);
    slow.move(travel, turn);
    for (int i = 0; i < steps; i++) {
      fast.move(new Vector3d(travel).div(steps), new Vector3d(turn).div(steps));
    }
    assertNear(fast.pose().eye(), slow.pose().eye());
    assertNear(fast.pose().target(), slow.pose().target());
    assertNear(fast.pose().up(), slow.pose().up());
  }

  @Property(tries = 200)
  void aMoveMultipliesTheViewMatrixByItsInverseOnTheLeft(@ForAll int seed) {
    Random random = new Random(seed);
    Camera start = randomCamera(random);
    Vector3d travel = gaussian(random);
    Vector3d turn = gaussian(random);
    RelativeFlight flight = new RelativeFlight(start);
    flight.move(travel, NONE);
    flight.move(NONE, turn);
    Matrix4d expected =
        new Matrix4d()
            .rotation(-turn.length(), new Vector3d(turn).normalize())
            .translate(travel.negate())
            .lookAt(start.eye(), start.target(), start.up());
    assertThat(camera(flight.pose()).viewFromWorld().get(new double[16]))
        .containsExactly(expected.get(new double[16]), within(1e-9));
  }

  @Property(tries = 200)
  void roundingKeepsTheDirectionHoweverNearTheTarget(
      @ForAll int seed, @ForAll @IntRange(min = -4, max = 6) int power) {
    Random random = new Random(seed);
    Vector3d eye = gaussian(random).mul(50);
    Vector3d target = gaussian(random).normalize(Math.pow(10, power)).add(eye);
    Camera start = camera(eye, target, gaussian(random));
    Camera rounded = camera(new RelativeFlight(start).roundedPose(0));
    assertThat(rounded.back().distance(start.back())).isLessThan(2e-4);
    assertThat(rounded.right().distance(start.right())).isLessThan(2e-4);
  }

  @Test
  void fliesOnFromAnEyeThatIsOnItsTarget() {
    RelativeFlight flight = new RelativeFlight(camera(v(1, 2, 3), v(1, 2, 3), v(0, 0, 0)));
    flight.move(v(0, 0, -2), NONE);
    assertNear(flight.pose().eye(), v(1, 2, 1));
    assertThat(camera(flight.pose()).hints()).isEmpty();
  }

  /** The expected numbers are the view matrix's upper three rows, worked out from u, v and w. */
  private static void assertViewAfter(List<Vector3d> turns, double... rows) {
    RelativeFlight flight = new RelativeFlight(FACING_X);
    turns.forEach(turn -> flight.move(NONE, turn));
    double[] actual = camera(flight.pose()).viewFromWorld().transpose().get(new double[16]);
    assertThat(Arrays.copyOf(actual, 12)).containsExactly(rows, within(1e-12));
  }

  private static void assertNear(Vector3dc actual, Vector3dc expected) {
    assertThat(actual.distance(expected)).as("%s from %s", actual, expected).isLessThan(1e-9);
  }

  private static Camera randomCamera(Random random) {
    return camera(gaussian(random).mul(50), gaussian(random).mul(50), gaussian(random));
  }

  private static Camera camera(Pose pose) {
    return camera(pose.eye(), pose.target(), pose.up());
  }

  private static Camera camera(Vector3dc eye, Vector3dc target, Vector3dc up) {
    return new Camera(eye, target, up, 50, 0.1, 1000);
  }

  private static Vector3d gaussian(Random random) {
    return v(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  private static Vector3d v(double x, double y, double z) {
    return new Vector3d(x, y, z);
  }
}
