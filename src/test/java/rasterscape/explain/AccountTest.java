package rasterscape.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.BadInputException;
import rasterscape.base.Json;
import rasterscape.camera.Camera;
import rasterscape.image.Image;
import rasterscape.lab.lesson.Solids;
import rasterscape.ray.MeshTrees;
import rasterscape.ray.ParallelTracer;
import rasterscape.ray.World;
import rasterscape.scene.Draw;
import rasterscape.scene.Finish;
import rasterscape.scene.Material;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.scene.Traced;
import rasterscape.scene.Tracing;

/** Ray-traced pixels explain themselves. */
class AccountTest {
  private static final int WIDTH = 48;
  private static final int HEIGHT = 27;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "whitted&depth=12&refractive-index=2.4",
        "whitted&shadows=off&samples=4",
        "versus&samples=1",
        "soft-shadows&samples=9",
        "depth-of-field&samples=4",
        "motion-blur&samples=4",
        "global&samples=9"
      })
  void theRaysAddUpToTheRenderedPixel(String preset) {
    Scene scene = Scenes.of("lab=ray&antialias=off&preset=" + preset, WIDTH, HEIGHT);
    Image picture = ParallelTracer.render(scene, 8);
    Random random = new Random(preset.hashCode());
    int traced = 0;
    for (int i = 0; i < 24; i++) {
      int x = random.nextInt(WIDTH);
      int y = random.nextInt(HEIGHT);
      Account account = Account.of(scene, 8, x, y);
      assertThat(account.trace().rgb()).isEqualTo(picture.rgb(x, y));
      if (account.rays() != null) {
        traced++;
        TraceCheck.recompute(json(account));
      }
    }
    assertThat(traced).isGreaterThan(5);
  }

  @Test
  void theTracedTerrainExplainsItsGroundAndItsSea() {
    Scene scene = Scenes.of("ray-trace=on&grid=64", 16, 9);
    Image picture = ParallelTracer.render(scene, 8);
    World world = World.of(scene.draws(), new MeshTrees()).finish();
    StringBuilder texts = new StringBuilder();
    for (int i = 0; i < 16 * 9; i += 3) {
      Account account =
          Objects.requireNonNull(Account.of(scene, 8, i % 16, i / 16, draws -> world));
      assertThat(account.trace().rgb()).isEqualTo(picture.rgb(i % 16, i / 16));
      TraceCheck.recompute(json(account));
      texts.append(text(account));
    }
    assertThat(texts).contains("hits water", "hits triangle", "reaches the sky");
  }

  @Test
  void leftOfAWipeTheRasterizerExplains() {
    Scene scene = Scenes.of("lab=ray&preset=versus&wipe=0.5", WIDTH, HEIGHT);
    assertThat(json(Account.of(scene, 8, 23, 20)).get("rays").isJsonNull()).isTrue();
    JsonObject right = json(Account.of(scene, 8, 24, 20));
    assertThat(RayCheck.rays(right)).isNotEmpty();
    assertThat(right.get("triangle").isJsonObject()).isTrue();
  }

  @Test
  void manySamplesStaySmallAndStillAddUp() {
    Account account =
        Account.of(Scenes.of("lab=ray&preset=global&samples=1024", 80, 40), 8, 60, 30);
    JsonObject json = json(account);
    TraceCheck.recompute(json);
    assertThat(TraceCheck.of(json.getAsJsonObject("sampling"), "count")).containsExactly(1024);
    assertThat(RayCheck.rays(json)).hasSizeLessThan(48);
    assertThat(text(account)).contains("other samples", "sum / 1024");
  }

  /** Light that enters a cube of index 1.5 by one face cannot leave by a neighboring one. */
  @Test
  void aGlassCubeReflectsTotally() {
    Material glass =
        Scenes.WHITE.with(new Finish(Finish.Highlight.BLINN, false, false, 0, null, 1.5));
    Camera camera =
        new Camera(
            new Vector3d(-1.5, 0.1, 4),
            new Vector3d(0.5, 0.1, 1),
            new Vector3d(0, 1, 0),
            20,
            0.1,
            50);
    Draw cube = new Draw(Solids.CUBE, new Matrix4d(), glass, 0, null);
    Scene scene =
        new Scene(
                9,
                9,
                camera,
                List.of(cube),
                Scenes.HEADLIGHT,
                Pipeline.showing(Pipeline.View.COLOR))
            .with(
                new Traced(
                    Tracing.whitted(true, 4, new Tracing.Sampling(Tracing.Pattern.ONE, 1, 0)), 0));
    Account account = Account.of(scene, 8, 4, 4);
    TraceCheck.recompute(json(account));
    assertThat(text(account))
        .containsIgnoringWhitespaces("where n₁/n₂ = 1.5: total internal reflection");
  }

  @Test
  void refusesAPixelOutsideATracedPicture() {
    Scene scene = Scenes.of("lab=ray&preset=versus", WIDTH, HEIGHT);
    assertThatThrownBy(() -> Account.of(scene, 8, WIDTH, 0)).isInstanceOf(BadInputException.class);
  }

  private static JsonObject json(Account account) {
    return JsonParser.parseString(Json.write(account.json())).getAsJsonObject();
  }

  private static String text(Account account) {
    return ExplanationText.of(account.trace(), account.steps(null));
  }
}
