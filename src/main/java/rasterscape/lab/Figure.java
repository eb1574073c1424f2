package rasterscape.lab;

import java.util.List;
import rasterscape.diagram.Diagram;
import rasterscape.diagram.SvgElement;

/**
 * A diagram, and what can be done in it.
 *
 * @param overScene whether it lies over the studio's scene, as its labels; if not, it is the whole
 *     picture
 */
public record Figure(
    Diagram diagram, boolean overScene, List<Handle> handles, List<Orbit> orbits, Stepper stepper) {

  /** Its SVG, which is transparent where a scene shows through. */
  public SvgElement svg() {
    return SvgElement.of(diagram, overScene ? List.of() : List.of(SvgElement.paper(diagram)));
  }
}
