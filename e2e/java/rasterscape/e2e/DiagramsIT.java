package rasterscape.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.cli.ImageFiles;
import rasterscape.cli.Run;
import rasterscape.image.Image;
import rasterscape.image.ImageDifference;
import rasterscape.lab.course.Presets;
import rasterscape.settings.Query;

/** A diagram is the same on the page, in a saved file, in a capture and from {@code render}. */
class DiagramsIT extends FigureTest {
  private static final Device SCREEN = Device.sized(640, 400);

  /**
   * A line for each element of the page's figure, and of an SVG file. The page has insets and their
   * paper on a canvas.
   */
  private static final String OUTLINES =
      """
      (e, file, compared = e => e.shadowRoot.querySelector('.figure > canvas')
          ? ':not(title, image, rect)' : ':not(title)') => [
        e.shadowRoot.querySelector('.figure > svg'),
        new DOMParser().parseFromString(file, 'image/svg+xml').documentElement,
      ].map(root => [root.getAttribute('viewBox'), ...[...root.querySelectorAll(compared(e))].map(
          node => [node.parentNode.localName, node.localName, node.childElementCount || node.textContent,
              ...[...node.attributes].map(a => a.name + '=' + a.value).sort()].join(' '))])
      """;

  @TempDir private Path folder;

  /** One tab serves all, so this also shows that no node of one diagram stays for the next. */
  @TestFactory
  Stream<DynamicTest> thePagesSvgIsThatOfRender() {
    Tab tab = newTab(SCREEN).open(LINE + "&ui=none");
    return DynamicTest.stream(
        Presets.withFigure(figure -> !figure.overScene()).stream(),
        query -> query,
        query -> {
          String link = tab.set(Query.parse(query)).link();
          assertShows(tab, render(link));
        });
  }

  @Test
  void saveImageGivesThePagesSvg() throws IOException {
    Tab tab = newTab(WINDOW).open(LINE + "&theme=dark&to=5,12");
    var saved = tab.page().waitForDownload(() -> button(tab, "Save image").click());

    assertThat(saved.suggestedFilename()).isEqualTo("rasterscape-line.svg");
    assertShows(tab, Files.readString(saved.path()));
  }

  /** The browser's own drawing of the SVG is the reference. Only the rims of shapes may differ. */
  @ParameterizedTest
  @ValueSource(strings = {"light", "dark"})
  void aCaptureShowsWhatIsOnScreen(String theme) throws IOException {
    Tab tab = newTab(SCREEN).open(LINE + "&ui=none&theme=" + theme);
    Image screen =
        ImageFiles.read(Files.write(folder.resolve("screen.png"), tab.page().screenshot()));

    assertThat(new ImageDifference(tab.capture(640, 400), screen).fractionWithin(24))
        .isGreaterThan(0.98);
    tab.set(Map.of("to", "3,13", "step", "99"));
    assertThat(new ImageDifference(tab.capture(640, 400), screen).fractionWithin(24))
        .isLessThan(0.97);
  }

  @Test
  void aDiagramRefusesToExplainAPixel() {
    Tab tab = newTab(SCREEN).open(LINE);
    assertThatThrownBy(() -> tab.call("e => e.explain(10, 10)"))
        .hasMessageContaining("no pixels to explain");
  }

  static void assertShows(Tab tab, String svg) {
    List<?> outlines = (List<?>) tab.call(OUTLINES, svg);
    assertThat(new ArrayList<Object>((List<?>) outlines.get(0)))
        .hasSizeGreaterThan(5)
        .containsExactlyElementsOf((List<?>) outlines.get(1));
  }

  private String render(String link) throws IOException {
    Path file = folder.resolve("figure.svg");
    Run run = Run.of("render", link, "-o", file, "--size", SCREEN.width() + "x" + SCREEN.height());
    assertThat(run.status()).as(run.err()).isZero();
    return Files.readString(file);
  }
}
