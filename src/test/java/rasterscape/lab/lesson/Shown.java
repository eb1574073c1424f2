package rasterscape.lab.lesson;

import java.util.List;
import java.util.stream.Stream;
import rasterscape.lab.Figure;
import rasterscape.lab.Formula;
import rasterscape.lab.Handle;
import rasterscape.lab.Readout;
import rasterscape.lab.Studio;
import rasterscape.lab.course.Course;
import rasterscape.scene.Scenes;
import rasterscape.settings.Settings;

/** What a link to a lesson shows, for tests to read as a student would. */
public record Shown(Settings settings, Figure figure, List<Readout> readouts, List<String> hints) {
  public static Shown of(String query) {
    return of(Scenes.settings(query));
  }

  public static Shown of(Settings settings) {
    Studio studio = Course.labOf(settings).openStudio();
    return new Shown(
        settings,
        studio.figure(settings, 900, 500),
        studio.readouts(settings),
        studio.hints(settings));
  }

  /** The words of the readout with a label. */
  public String text(String label) {
    return readouts.stream()
        .filter(readout -> readout instanceof Readout.Text && readout.label().equals(label))
        .map(readout -> ((Readout.Text) readout).text())
        .findFirst()
        .orElseThrow(() -> new AssertionError("No readout is labeled " + label));
  }

  /** The numbers, row by row, of the first matrix or column with a name. */
  public double[] numbers(String name) {
    return readouts.stream()
        .flatMap(
            readout ->
                readout instanceof Formula formula ? formula.terms().stream() : Stream.empty())
        .filter(term -> term.columns() > 0 && term.text().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No matrix is named " + name))
        .numbers()
        .stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  /** The marked line of the listing, without its indentation. */
  public String markedLine() {
    return readouts.stream()
        .flatMap(
            readout ->
                readout instanceof Readout.Listing listing ? Stream.of(listing) : Stream.empty())
        .map(listing -> listing.lines().get(listing.current()).trim())
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no listing"));
  }

  public Handle handle(String label) {
    return figure.handles().stream()
        .filter(handle -> handle.label().equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No handle is labeled " + label));
  }

  /** What is shown after a handle is dragged by so many pixels, with y down. */
  public Shown drag(String label, double right, double down) {
    Handle handle = handle(label);
    return of(handle.move().to(settings, handle.box().at(0.5, 0.5).add(right, down)));
  }
}
