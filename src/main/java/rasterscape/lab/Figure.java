package rasterscape.lab;

import java.util.List;
import java.util.function.Function;
import rasterscape.base.Lists;
import rasterscape.diagram.Diagram;
import rasterscape.diagram.SvgElement;
import rasterscape.image.Image;

/**
 * A diagram, and what can be done in it.
 *
 * @param overScene whether it lies over the studio's scene, as its labels; if not, it is the whole
 *     picture
 */
public record Figure(
    Diagram diagram, boolean overScene, List<Handle> handles, List<Orbit> orbits, Stepper stepper) {

  /** Its SVG for a page, which is transparent if a scene or insets are to show through. */
  public SvgElement svg() {
    return overScene || !diagram.insets().isEmpty()
        ? SvgElement.of(diagram, List.of())
        : svg(SvgElement.paper(diagram), image -> "");
  }

  /** Its SVG for a file: over a background, and with the data URLs of its insets. */
  public SvgElement svg(SvgElement background, Function<Image, String> url) {
    List<SvgElement> under =
        Lists.map(diagram.insets(), inset -> SvgElement.image(inset, url.apply(inset.image())));
    under.add(0, background);
    return SvgElement.of(diagram, under);
  }
}
