package rasterscape.ray;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Triangles;
import rasterscape.geometry.Vertices;
import rasterscape.image.Image;
import rasterscape.image.Texture;
import rasterscape.lab.Figure;
import rasterscape.lab.course.Presets;
import rasterscape.scene.Pane;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.scene.Traced;
import rasterscape.scene.Tracing;

/** Scenes that reach their tracers as messages give the picture that the scene itself gives. */
class DispatcherTest {
  private static final Tracing FEW =
      Tracing.whitted(true, 2, new Tracing.Sampling(Tracing.Pattern.JITTERED, 4, 7));

  private final SceneWriter writer = new SceneWriter();

  /** A tracer, and the messages that it has been sent. */
  private record Line(Dispatcher dispatcher, TileTracer tracer, List<Message> sent) {
    Line(int tileSamples) {
      this(new Dispatcher(tileSamples), new TileTracer(), new ArrayList<>());
    }

    void send(Refinement picture) {
      sent.add(dispatcher.next(picture, List.of(picture)));
    }

    void answer() {
      dispatcher.answer(tracer.take(sent.get(sent.size() - dispatcher.unanswered())).finish());
    }

    Image finish(Refinement picture) {
      while (!picture.isFinished()) {
        send(picture);
        answer();
      }
      return picture.image();
    }

    long count(Message.Kind kind) {
      return sent.stream().filter(message -> message.kind() == kind).count();
    }
  }

  static Stream<String> scenes() {
    return Stream.concat(
        Presets.withFigure(Figure::overScene).stream()
            .filter(query -> query.matches("lab=(ray|texture|shading).*")),
        Stream.of(
            "preset=landscape&grid=16", "preset=classic&grid=4", "lab=camera&preset=parallel"));
  }

  @ParameterizedTest
  @MethodSource("scenes")
  void aSceneComesBackWholeAndGivesTheSamePicture(String query) {
    for (Pane pane : Scenes.of(query, 24, 14).layers()) {
      Scene scene = pane.scene().withPanes(List.of());
      Tracing tracing = scene.traced() == null ? FEW : fewSamples(scene.traced().tracing());
      PackedScene packed = writer.write(scene, tracing);
      Map<Integer, Object> parts = new HashMap<>();
      packed.parts.forEach(part -> parts.put(part.part(), SceneParts.read(part)));
      SceneReader reader = new SceneReader(packed.numbers, parts);
      assertSame(reader.scene(), scene);
      assertThat(reader.tracing()).isEqualTo(tracing);
      if (scene.traced() != null || !query.startsWith("lab=")) {
        assertThat(new Line(64).finish(new Refinement(packed, scene, tracing, true)).rgba())
            .isEqualTo(direct(scene, tracing).rgba());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void thePictureIsTheSameWhoeverTracesItAndInWhateverOrder(int count) {
    Scene scene =
        Scenes.of("lab=ray&preset=depth-of-field&samples=4", 131, 70).layers().stream()
            .map(Pane::scene)
            .filter(pane -> pane.traced() != null)
            .findFirst()
            .orElseThrow();
    Refinement picture = refinement(scene);
    Random random = new Random(count);
    List<Line> lines = new ArrayList<>();
    IntStream.range(0, count).forEach(i -> lines.add(new Line(100 + 300 * i)));
    double progress = 0;
    while (!picture.isFinished()) {
      int turn = random.nextInt(count);
      Line line = lines.get(turn);
      if (line.count(Message.Kind.TILE) > 20) {
        line.dispatcher.dismiss();
        lines.set(turn, new Line(300));
      } else if (picture.hasTile() && line.dispatcher.unanswered() < 2) {
        line.send(picture);
      } else if (line.dispatcher.unanswered() > 0) {
        line.answer();
      }
      assertThat(picture.progress()).isBetween(progress, 1.0);
      assertThat(picture.progress() == 1).isEqualTo(picture.isFinished());
      progress = picture.progress();
    }
    assertThat(picture.image().rgba()).isEqualTo(direct(scene, scene.traced().tracing()).rgba());
  }

  @Test
  void theFirstPassColorsEveryPixel() {
    Refinement picture =
        refinement(triangle(Scenes.triangles(-1, -1, -2, 1, -1, -2, 0, 1, -2), 301));
    Line line = new Line(2048);
    while (picture.passesDone() == 0) {
      line.send(picture);
      line.answer();
    }
    assertThat(picture.progress()).isLessThan(0.02);
    assertThat(
            IntStream.range(0, 301 * 301)
                .map(i -> picture.image().channel(i % 301, i / 301, 3))
                .min())
        .hasValue(255);
  }

  @Test
  void aMeshIsSentOnceForEachVersionAndAPackedSceneOutlastsIt() {
    Mesh mesh = Scenes.triangles(-1, -1, -2, 1, -1, -2, 0, 1, -2);
    Scene scene = triangle(mesh, 8);
    Image before = direct(scene, FEW);
    Refinement first = refinement(scene);
    writer.turnPage();
    Refinement wiped = refinement(scene.with(new Traced(FEW, 0.5)));
    mesh.vertices().set(2, new Vector3d(2, 2, -2), new Vector3d(0, 0, 1));
    mesh.vertices().finish();
    Refinement moved = refinement(scene);
    assertThat(wiped.scene().isSameAs(first.scene())).isTrue();
    assertThat(moved.scene().isSameAs(first.scene())).isFalse();

    Line line = new Line(64);
    assertThat(line.finish(first).rgba()).isEqualTo(before.rgba());
    assertThat(line.finish(wiped).rgba()).isEqualTo(before.rgba());
    assertThat(line.finish(moved).rgba())
        .isEqualTo(direct(scene, FEW).rgba())
        .isNotEqualTo(before.rgba());
    assertThat(line.count(Message.Kind.VERTICES)).isEqualTo(2);
    assertThat(line.count(Message.Kind.TRIANGLES)).isEqualTo(1);

    // The old version was let go, so it has to be sent again.
    assertThat(line.finish(new Refinement(first.scene(), scene, FEW, false)).rgba())
        .isEqualTo(before.rgba());
    assertThat(line.count(Message.Kind.VERTICES)).isEqualTo(3);
  }

  /** Field by field, so that one that is added to a scene's records and not packed is found. */
  private static void assertSame(Scene read, Scene written) {
    assertThat(read)
        .usingRecursiveComparison()
        .ignoringFields("traced", "environment.lights.shadow", "draws.ownNormalMatrix")
        .ignoringFieldsMatchingRegexes("pipeline.(cullBackFaces|depth.*|antialias|userShader)")
        .withEqualsForType((a, b) -> a.equals(b, 0), Matrix4d.class)
        .withEqualsForType((a, b) -> Arrays.equals(a.indices(), b.indices()), Triangles.class)
        .withEqualsForType(
            (a, b) -> Arrays.equals(a.data(), b.data()) && Arrays.equals(a.details(), b.details()),
            Vertices.class)
        .withEqualsForType((a, b) -> describe(a).equals(describe(b)), Texture.class)
        .isEqualTo(written);
  }

  private static List<Object> describe(Texture texture) {
    List<ByteBuffer> levels =
        IntStream.range(0, texture.levelCount())
            .mapToObj(level -> ByteBuffer.wrap(texture.level(level).rgba()))
            .toList();
    return List.of(
        texture.kind(), texture.encoding(), texture.wrap(), texture.level(0).width(), levels);
  }

  private static Tracing fewSamples(Tracing all) {
    Tracing.Sampling few = new Tracing.Sampling(all.sampling().pattern(), 4, all.sampling().seed());
    return new Tracing(
        all.shadows(),
        all.depth(),
        all.bounces(),
        few,
        all.lens(),
        all.sunRadius(),
        all.shutter(),
        all.rows());
  }

  private Refinement refinement(Scene scene) {
    Tracing tracing = scene.traced().tracing();
    return new Refinement(writer.write(scene, tracing), scene, tracing, true);
  }

  private static Scene triangle(Mesh mesh, int size) {
    return Scenes.square(size, Pipeline.showing(Pipeline.View.COLOR), Scenes.draw(mesh, 0))
        .with(new Traced(FEW, 0));
  }

  private static Image direct(Scene scene, Tracing tracing) {
    return ParallelTracer.render(scene.with(new Traced(tracing, 0)), 8);
  }
}
