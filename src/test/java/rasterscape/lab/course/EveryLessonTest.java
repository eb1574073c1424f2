package rasterscape.lab.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.joml.Vector2d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.InputSource;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Scalars;
import rasterscape.diagram.Inset;
import rasterscape.explain.Explanation;
import rasterscape.explain.ExplanationText;
import rasterscape.image.Image;
import rasterscape.lab.Figure;
import rasterscape.lab.Formula;
import rasterscape.lab.Handle;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.Studio;
import rasterscape.lab.lesson.Shown;
import rasterscape.raster.PixelTrace;
import rasterscape.raster.Rasterizer;
import rasterscape.raster.Tracer;
import rasterscape.ray.MeshTrees;
import rasterscape.ray.RayTracer;
import rasterscape.ray.World;
import rasterscape.scene.Pane;
import rasterscape.scene.Scene;
import rasterscape.scene.Scenes;
import rasterscape.settings.FileType;
import rasterscape.settings.RandomValues;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** What holds for every lesson, whatever is typed, dragged or stepped, and at any size. */
class EveryLessonTest {
  private static final String LESSONS = "rasterscape.lab.course.Presets#lessons";
  private static final int TRIALS = 40;
  private static final MeshTrees TREES = new MeshTrees();
  private static final int[][] SIZES = {
    {937, 480}, {615, 640}, {390, 300}, {320, 700}, {3840, 2160}, {2000, 60}, {16, 16}
  };
  private static final Pattern NO_NUMBER =
      Pattern.compile("NaN|Infinity|undefined|\\bnull\\b(?! )");

  @ParameterizedTest
  @MethodSource(LESSONS)
  void opensWithNoHintAndStepsThroughToTheEnd(String lesson) {
    Shown first = Shown.of(lesson);
    assertThat(first.hints()).isEmpty();

    Stepper stepper = first.figure().stepper();
    assertThat(stepper.last() > 0)
        .as("it has steps if and only if it has the stepper's bar")
        .isEqualTo(first.settings().preset().controls().contains(Stepper.STEP));
    double stride = stepper.smooth() ? 0.25 : Math.ceil((stepper.last() + 1) / 40.0);
    for (double step = 0; step < stepper.last() + stride; step += stride) {
      check(stepper.at(first.settings(), step), 900, 500);
    }
  }

  @ParameterizedTest
  @MethodSource(LESSONS)
  void takesAnyValues(String lesson) {
    Random random = random(lesson);
    for (int trial = 0; trial < 2 * TRIALS; trial++) {
      Settings settings = Scenes.settings(lesson + (trial % 3 == 0 ? "&theme=dark" : ""));
      // Some trials change little, so that one odd value is not hidden behind another's hint.
      double share = random.nextDouble(0.15, 1.2);
      for (Setting<?> setting : Presets.settingsOf(settings)) {
        if (random.nextDouble() < share && !(setting.type() instanceof FileType)) {
          String text =
              trial < TRIALS
                  ? RandomValues.text(setting, random)
                  : RandomValues.extreme(setting, random);
          settings = settings.withText(setting, text);
        }
      }
      int[] size = SIZES[trial % SIZES.length];
      Stepper stepper = check(settings, size[0], size[1]).stepper();
      if (stepper.last() > 0) {
        check(stepper.at(settings, random.nextDouble() * stepper.last()), size[0], size[1]);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(LESSONS)
  void takesAnyDrags(String lesson) {
    Random random = random(lesson);
    for (int[] size : SIZES) {
      Settings settings = Scenes.settings(lesson);
      Figure figure = check(settings, size[0], size[1]);
      for (int drag = 1; drag < 8; drag++) {
        Settings before = settings;
        settings = dragged(before, figure, random);
        if (!settings.differsOnlyIn(before, List.of())) {
          figure = check(settings, size[0], size[1]);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(LESSONS)
  void aControlThatIsTakenAwayHasNoEffect(String lesson) {
    Random random = random(lesson);
    Settings start = Scenes.settings(lesson);
    Studio studio = Course.labOf(start).openStudio();
    for (Setting<?> mode : start.preset().controls()) {
      for (String choice : mode.type().choices()) {
        Settings settings = start.withText(mode, choice);
        studio.prepareFigure(settings).finish();
        for (Setting<?> idle : studio.idle(settings)) {
          if (!(idle.type() instanceof FileType)) {
            Settings changed = settings.withText(idle, RandomValues.text(idle, random));
            assertThat(looks(studio, changed))
                .as(changed.query())
                .isEqualTo(looks(studio, settings));
          }
        }
      }
    }
  }

  private static List<Object> looks(Studio studio, Settings settings) {
    Figure figure = studio.figure(settings, 900, 500);
    List<Image> images = Lists.map(figure.diagram().insets(), Inset::image);
    if (figure.overScene()) {
      images.add(Rasterizer.render(studio.scene(settings, 64, 36), 8));
    }
    return List.of(
        figure.svg(),
        words(studio, settings),
        Lists.map(images, image -> Arrays.hashCode(image.rgba())));
  }

  /** A coarse frame, a capture and a trace have other sizes than the screen, and show the same. */
  @ParameterizedTest
  @MethodSource(LESSONS)
  void itsSceneDependsOnThePicturesShapeAlone(String lesson) {
    Settings settings = Scenes.settings(lesson);
    Studio studio = Course.labOf(settings).openStudio();
    for (int[] shape : new int[][] {{320, 180}, {180, 240}}) {
      boolean isScene = studio.figure(settings, shape[0], shape[1]).overScene();
      assertThat(studio.figure(settings, 6 * shape[0], 6 * shape[1]).overScene())
          .isEqualTo(isScene);
      if (isScene) {
        assertThat(paneEdges(studio.scene(settings, 6 * shape[0], 6 * shape[1]), 6))
            .containsExactly(paneEdges(studio.scene(settings, shape[0], shape[1]), 1), within(0.6));
      }
    }
  }

  private static double[] paneEdges(Scene scene, double scale) {
    return scene.layers().stream()
        .flatMapToInt(
            pane ->
                IntStream.of(
                    pane.left(),
                    pane.top(),
                    pane.left() + pane.scene().width(),
                    pane.top() + pane.scene().height()))
        .mapToDouble(edge -> edge / scale)
        .toArray();
  }

  private static Random random(String lesson) {
    return new Random(lesson.hashCode() * Long.getLong("rasterscape.seed", 1));
  }

  /** Turns a view, or drags a handle: anywhere, past the edge, or right onto another. */
  private static Settings dragged(Settings settings, Figure figure, Random random) {
    List<Handle> handles = figure.handles();
    if (!figure.orbits().isEmpty() && (handles.isEmpty() || random.nextInt(4) == 0)) {
      return any(figure.orbits(), random)
          .turn(settings, random.nextGaussian(), random.nextGaussian(), random.nextDouble(3));
    } else if (handles.isEmpty()) {
      return settings;
    }
    Vector2d place =
        random.nextInt(3) == 0
            ? any(handles, random).box().at(0.5, 0.5)
            : figure
                .diagram()
                .area()
                .at(random.nextDouble(-0.2, 1.2), random.nextDouble(-0.2, 1.2));
    return any(handles, random).move().to(settings, place);
  }

  private static <T> T any(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  private static Figure check(Settings settings, int width, int height) {
    try {
      Studio studio = Course.labOf(settings).openStudio();
      Figure figure = studio.figure(settings, width, height);
      String svg = figure.svg().document("", width, height);
      List<String> words = words(studio, settings);
      assertThat(svg.lines().filter(NO_NUMBER.asPredicate())).isEmpty();
      assertThat(words.stream().filter(NO_NUMBER.asPredicate())).isEmpty();
      assertThat(figure.diagram().labels()).allMatch(label -> label.at().isFinite());
      DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(svg)));

      Settings linked = Scenes.settings(settings.query());
      Studio fresh = Course.labOf(linked).openStudio();
      assertThat(fresh.figure(linked, width, height).svg().equals(figure.svg()))
          .as("its link gives the same figure")
          .isTrue();
      assertThat(words(fresh, linked)).isEqualTo(words);
      if (figure.overScene()) {
        checkScene(studio.scene(settings, 32, Scalars.clamp(32 * height / width, 1, 64)));
      }
      return figure;
    } catch (Exception | AssertionError failure) {
      throw new AssertionError(
          "%s at %dx%d: %s".formatted(settings.query(), width, height, failure), failure);
    }
  }

  private static void checkScene(Scene scene) {
    int x = scene.width() / 3;
    int y = scene.height() / 2;
    PixelTrace trace = Tracer.trace(scene, 8, x, y);
    assertThat(trace.rgb()).isEqualTo(Rasterizer.render(scene, 8).rgb(x, y));
    assertThat(ExplanationText.of(trace, Explanation.of(trace, null))).doesNotContain("NaN");
    scene.layers().stream().map(Pane::scene).forEach(EveryLessonTest::checkRays);
  }

  /** Along the diagonal of a traced scene, a few samples of each pixel bring finite light. */
  private static void checkRays(Scene scene) {
    if (scene.traced() != null) {
      World world = World.of(scene.draws(), TREES).finish();
      RayTracer tracer = new RayTracer(scene, scene.traced().tracing(), world);
      for (int x = 0; x < scene.width(); x += 2) {
        int row = tracer.tracedRow(x * scene.height() / scene.width());
        assertThat(tracer.light(tracer.tracedColumn(x), row, 2, null).isFinite()).isTrue();
      }
    }
  }

  /** The hints and the readouts, as they are printed. */
  private static List<String> words(Studio studio, Settings settings) {
    List<String> words = new ArrayList<>(studio.hints(settings));
    for (Readout readout : studio.readouts(settings)) {
      String value = "";
      if (readout instanceof Readout.Text text) {
        value = text.text();
      } else if (readout instanceof Readout.Vector vector) {
        value = Decimals.tuple(Lists.of(vector.value()));
      } else if (readout instanceof Formula formula) {
        value =
            Lists.map(formula.terms(), t -> t.text() + Lists.map(t.numbers(), Decimals::brief))
                .toString();
      } else if (readout instanceof Readout.Table table) {
        value = table.rows().toString();
      } else if (readout instanceof Readout.Listing listing) {
        assertThat(listing.current()).isBetween(-1, listing.lines().size() - 1);
        value = listing.current() + " of " + listing.lines();
      }
      words.add(readout.label() + ": " + value);
    }
    return words;
  }
}
