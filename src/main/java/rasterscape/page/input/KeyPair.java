package rasterscape.page.input;

import java.util.Collection;
import java.util.List;
import rasterscape.lab.CameraSettings;

/**
 * Two keys that change one quantity in opposite ways. They are named by their {@code code}, which
 * is a place on the keyboard: {@code KeyW} is the key that says Z in France.
 *
 * @param quantity which of a flight mode's quantities; see the two lists
 * @param sign 1 if the first key raises the quantity, and -1 if it lowers it
 * @param description what the first and the second key do
 */
public record KeyPair(String first, String second, int quantity, int sign, String description) {
  /** The quantities are travel along x, y and z of view space, then turns about them. */
  private static final List<KeyPair> RELATIVE =
      List.of(
          new KeyPair("KeyW", "KeyS", 2, -1, "Forward, back"),
          new KeyPair("KeyA", "KeyD", 0, -1, "Left, right"),
          new KeyPair("KeyR", "KeyF", 1, 1, "Up, down"),
          new KeyPair("ArrowLeft", "ArrowRight", 4, 1, "Yaw left, right"),
          new KeyPair("ArrowUp", "ArrowDown", 3, 1, "Pitch up, down"),
          new KeyPair("KeyQ", "KeyE", 5, 1, "Roll left, right"));

  /** The quantities are x, y and z of the eye, then of the target, then of up. */
  private static final List<KeyPair> ABSOLUTE =
      List.of(
          new KeyPair("KeyD", "KeyA", 0, 1, "Eye x"),
          new KeyPair("KeyR", "KeyF", 1, 1, "Eye y"),
          new KeyPair("KeyS", "KeyW", 2, 1, "Eye z"),
          new KeyPair("KeyL", "KeyJ", 3, 1, "Target x"),
          new KeyPair("ArrowRight", "ArrowLeft", 3, 1, "Target x"),
          new KeyPair("KeyY", "KeyH", 4, 1, "Target y"),
          new KeyPair("ArrowUp", "ArrowDown", 4, 1, "Target y"),
          new KeyPair("KeyK", "KeyI", 5, 1, "Target z"),
          new KeyPair("Digit2", "Digit1", 6, 1, "Up x"),
          new KeyPair("Digit4", "Digit3", 7, 1, "Up y"),
          new KeyPair("Digit6", "Digit5", 8, 1, "Up z"));

  /** In both modes: each press changes the speed. */
  public static final KeyPair SPEED = new KeyPair("Equal", "Minus", 0, 1, "Faster, slower");

  /** The keys that fly in a mode. */
  public static List<KeyPair> of(CameraSettings.FlightMode mode) {
    return mode == CameraSettings.FlightMode.RELATIVE ? RELATIVE : ABSOLUTE;
  }

  boolean has(String code) {
    return first.equals(code) || second.equals(code);
  }

  /** 1, -1 or, with both keys or neither, 0. */
  int direction(Collection<String> heldCodes) {
    return (heldCodes.contains(first) ? sign : 0) - (heldCodes.contains(second) ? sign : 0);
  }
}
