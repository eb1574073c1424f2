package rasterscape.lab.shading;

import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.color.Encoding;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.scene.Environment;
import rasterscape.scene.Finish;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.settings.ColorType;
import rasterscape.settings.NumberType;
import rasterscape.settings.Setting;

/** The settings of a material that several lessons share, and what they make of them. */
final class Surface {
  static final Setting<Integer> COLOR =
      Setting.of(
          "surface-color",
          new ColorType(),
          "d9603b",
          "Surface color",
          "k, the share of each color of light that the surface scatters.");
  static final Setting<Double> AMBIENT =
      Setting.number(
          "ambient",
          0.1,
          0,
          1,
          "",
          "Ambient light",
          "a, a stand-in for the light that has bounced around.");
  static final Setting<Double> SPECULAR =
      Setting.number("specular", 0.6, 0, 1, "", "Specular", "kₛ, the strength of the highlight.");
  static final Setting<Double> SHININESS =
      new Setting<>(
          "shininess",
          NumberType.logarithmic(1, 500, ""),
          20.0,
          "Shininess",
          "The exponent n. The higher it is, the smaller the highlight.");

  /** A backdrop against which faint light shows, in either theme. */
  static final Ink NIGHT = Ink.of(0x07080c);

  private Surface() {}

  /** In linear light. */
  static Vector3d color(Board board, Setting<Integer> color) {
    return Encoding.SRGB.decode(board.get(color), new Vector3d());
  }

  static Material material(
      Vector3dc color, double specular, double shininess, Finish.Highlight model) {
    return Material.plain(new Paint.Solid(color), specular, shininess)
        .with(new Finish(model, false, false, 0, null));
  }

  /** Gives a view a white sun and even ambient light. */
  static void light(Diorama view, Vector3dc toSun, double sun, double ambient) {
    view.setLights(
        new Environment.Lights(
            toSun, new Vector3d(sun), new Vector3d(ambient), new Vector3d(ambient)));
  }

  /** A unit vector in the xy plane, so many degrees clockwise from +y. */
  static Vector3d direction(double degrees) {
    return new Vector3d(Math.sin(Math.toRadians(degrees)), Math.cos(Math.toRadians(degrees)), 0);
  }

  /** Draws a direction of the xy plane as an arrow from the origin, and gives its tip. */
  static Vector2d arrow(Plot plot, Vector3dc direction, double length, String name, Ink ink) {
    Vector2d tip = new Vector2d(direction.x(), direction.y()).mul(length);
    plot.arrow(new Vector2d(), tip, ink);
    plot.text(new Vector2d(tip).mul(1 + 22 / (length * plot.unit())), name, Label.USUAL, ink);
    return tip;
  }

  /** Lets an angle be dragged around the origin: clockwise from +y if {@code sign} is 1. */
  static void turn(
      Board board, Plot plot, Vector2dc knob, Setting<Double> angle, int sign, Ink ink) {
    NumberType range = (NumberType) angle.type();
    board.handle(
        plot,
        knob,
        angle.label(),
        0.06,
        ink,
        (now, to) ->
            now.with(
                angle,
                range.clamp(Decimals.round(sign * Math.toDegrees(Math.atan2(to.x(), to.y())), 0))));
  }
}
