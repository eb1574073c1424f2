package rasterscape.lab;

import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;
import rasterscape.diagram.Rect;
import rasterscape.settings.Settings;

/**
 * Something in a figure that a mouse, a finger or the keys can move. Positions are in the figure's
 * pixels.
 *
 * @param box where it is
 * @param keyStep how far an arrow key moves it; 0 for a button, which is pressed and not moved
 * @param reach an area in which any press brings it there
 */
public record Handle(
    String label, Rect box, double keyStep, @Nullable Rect reach, Grip grip, Move move) {
  /** How a pointer works it. */
  public enum Grip {
    /** It is dragged by the place at which it is taken. */
    DRAG,
    /**
     * It follows a pointer that hovers or taps in its reach. A drag moves it only if nothing else
     * takes that.
     */
    HOVER,
    /** It goes to the very place of a press. A click where it is already picks that pixel. */
    CHOOSE
  }

  public boolean hovers() {
    return grip == Grip.HOVER;
  }

  /** What moving a handle means. */
  public interface Move {
    /** The settings with the handle at a place. */
    Settings to(Settings settings, Vector2dc place);
  }
}
