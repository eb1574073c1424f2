package rasterscape.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import rasterscape.base.Lists;
import rasterscape.color.Encoding;

class DiagramTest {
  private final Diagram diagram = new Diagram(400, 200, false);

  @Test
  void plotHasSquareUnitsWithYUpAndItsRangesInTheMiddle() {
    Plot plot = diagram.plot(diagram.area(), 0, 0, 10, 10);

    assertThat(plot.toPixels(new Vector2d(0, 0))).isEqualTo(new Vector2d(100, 200));
    assertThat(plot.toPixels(new Vector2d(10, 10))).isEqualTo(new Vector2d(300, 0));
  }

  @Property(tries = 100)
  void pixelsMapBackToTheirPoints(
      @ForAll @DoubleRange(min = -99, max = 99) double x,
      @ForAll @DoubleRange(min = -99, max = 99) double y) {
    Plot graph = diagram.graph(new Rect(30, 20, 300, 100), -3, 1, 5, 900);

    assertThat(graph.fromPixels(graph.toPixels(new Vector2d(x, y))).distance(x, y))
        .isLessThan(1e-9);
  }

  @Test
  void pathsAreWrittenToTenthsOfPixels() {
    diagram.overlay(diagram.area()).line(-0.04, -1.26, 12, 3.05, Ink.RED.line(2));

    assertThat(paths()).containsExactly("M0 -1.3L12 3.1");
  }

  @Test
  void shapesWithoutPlacesAreLeftOut() {
    Plot plot = diagram.overlay(diagram.area());
    plot.line(0, 0, Double.NaN, 1, Ink.RED.line(1));
    plot.polygon(List.of(), Ink.RED.fill());
    plot.dot(new Vector2d(Double.POSITIVE_INFINITY, 0), Ink.RED);
    plot.endlessLine(new Vector2d(1, 1), new Vector2d(1, 1), Ink.RED.line(1));
    plot.label(new Vector2d(Double.NaN, 0), "lost", Ink.RED);

    assertThat(paths()).isEmpty();
    assertThat(diagram.labels()).isEmpty();
  }

  @Test
  void lineToVeryFarPointKeepsItsDirection() {
    diagram.overlay(diagram.area()).line(0, 0, 4e12, 1e12, Ink.RED.line(1));

    assertThat(paths()).containsExactly("M0 0L1000000 250000");
  }

  @Test
  void namesOfOnePointKeepApartAndInside() {
    Plot plot = diagram.overlay(diagram.area());
    plot.label(new Vector2d(395, 100), "first", Ink.RED);
    plot.label(new Vector2d(395, 100), "second", Ink.RED);

    Rect first = diagram.labels().get(0).box();
    Rect second = diagram.labels().get(1).box();
    assertThat(first.overlap(second)).isZero();
    assertThat(List.of(first.right(), second.right())).allMatch(right -> right <= 400);
  }

  @Test
  void captionWrapsBetweenWordsAndLosesNone() {
    String text = "one two three four five six seven eight nine ten eleven twelve";
    diagram.caption(new Rect(0, 0, 150, 200), text, Ink.TEXT);

    assertThat(diagram.labels()).hasSizeGreaterThan(2).allMatch(line -> line.box().width() <= 150);
    assertThat(String.join(" ", Lists.map(diagram.labels(), Label::text))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"0.9,1", "1.1,2", "3,5", "7,10", "0.012,0.02", "480,500"})
  void axesStepInOnesTwosAndFives(double least, double step) {
    assertThat(Axes.roundStep(least)).isCloseTo(step, within(1e-12));
  }

  @Test
  void textStaysTextInFiles() throws Exception {
    String text = "a < b & \"c\" </text><script>";
    diagram.caption(diagram.area(), text, Ink.TEXT);
    String file = SvgElement.of(diagram, List.of()).document(text, 400, 200);

    Document parsed =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)));
    assertThat(parsed.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(text);
    assertThat(parsed.getElementsByTagName("script").getLength()).isZero();
  }

  /** WCAG 2.2 asks for a contrast ratio of 4.5 for text. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void inksForTextAreLegibleOnPaper(boolean dark) {
    double paper = luminance(Ink.PAPER.rgb(dark)) + 0.05;
    for (Ink ink :
        List.of(
            Ink.TEXT, Ink.FAINT, Ink.RED, Ink.GREEN, Ink.BLUE, Ink.ORANGE, Ink.PURPLE, Ink.TEAL)) {
      double text = luminance(ink.rgb(dark)) + 0.05;
      assertThat(Math.max(paper / text, text / paper)).as(ink.hex(dark)).isGreaterThan(4.5);
    }
  }

  private static double luminance(int rgb) {
    return Encoding.SRGB.decode(rgb, new Vector3d()).dot(0.2126, 0.7152, 0.0722);
  }

  private List<String> paths() {
    return Lists.map(diagram.layers().get(0).shapes(), Layer.Shape::path);
  }
}
