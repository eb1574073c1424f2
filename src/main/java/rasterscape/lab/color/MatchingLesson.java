package rasterscape.lab.color;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.joml.Matrix3d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Scalars;
import rasterscape.color.Cie1976;
import rasterscape.color.Observer;
import rasterscape.color.Rgb;
import rasterscape.color.RgbSpace;
import rasterscape.color.Spectrum;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Track;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.settings.Settings;

/** Wright's and Guild's experiment: three lamps against one wavelength. */
final class MatchingLesson extends Lesson {
  private static final List<Setting<Double>> LAMPS =
      List.of(lamp("red", 0, "700"), lamp("green", 0.085, "546.1"), lamp("blue", 0.048, "435.8"));
  private static final Setting<Double> TO_XYZ =
      Setting.number(
          "to-xyz",
          0,
          0,
          1,
          "",
          "RGB to XYZ",
          "Blends the curves into those of XYZ, which are sums of them and never negative.");

  /** The ΔE under which the halves count as alike. */
  private static final double MATCH = 2;

  MatchingLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "matching",
            "Matching",
            "",
            "Three lamps have to match one pure wavelength. Often no amounts can, until "
                + "one lamp moves over to the pure side: its amount is negative. Both halves "
                + "get the same white added, so that your screen can show them.",
            "Make the halves equal at 500 nm. Red has to go below 0. Then slide RGB to XYZ.",
            Section.of(
                "Match", Spectra.WAVELENGTH, LAMPS.get(0), LAMPS.get(1), LAMPS.get(2), TO_XYZ)));
  }

  private static Setting<Double> lamp(String name, double amount, String nanometers) {
    return Setting.number(
        name,
        amount,
        -0.1,
        0.35,
        "",
        nanometers + " nm lamp",
        "Below 0, it shines on the side of the pure light.");
  }

  @Override
  protected void draw(Board board) {
    Observer lamps = Observer.cieRgb();
    Vector3d amounts =
        new Vector3d(board.get(LAMPS.get(0)), board.get(LAMPS.get(1)), board.get(LAMPS.get(2)));
    double nm = board.get(Spectra.WAVELENGTH);
    Vector3d answer = lamps.at(nm);
    Rect sheet = board.sheet();
    Rect bench = sheet.band(0, 0.4);
    drawField(
        board,
        sheet.isLandscape() ? bench.part(0, 0, 1, 0.62) : bench.part(0, 0, 0.42, 1),
        nm,
        amounts);
    Rect rows = sheet.isLandscape() ? bench.part(0.03, 0.64, 0.95, 1) : bench.part(0.44, 0, 1, 1);
    for (int i = 0; i < 3; i++) {
      Track.of(
          board,
          rows.cell(i, 1, 4),
          "RGB".substring(i, i + 1),
          LAMPS.get(i),
          0.001,
          Ink.XYZ.get(i));
    }
    board.key(
        Rect.around(rows.at(0.5, 0.89), 130, 26),
        "Show the match",
        false,
        now -> {
          Settings matched = now;
          for (int i = 0; i < 3; i++) {
            matched = matched.with(LAMPS.get(i), Decimals.round(answer.get(i), 4));
          }
          return matched;
        });

    double blend = board.get(TO_XYZ);
    UnaryOperator<Vector3d> blended = rgb -> rgb.lerp(Observer.xyzOfLamps(rgb), blend);
    double top = Scalars.mix(0.39, 2, blend);
    Plot graph =
        Spectra.graph(
            board, sheet.band(0.4, 1), -0.32 * top, top, "Amount that matches a unit of power");
    graph.line(Spectrum.FIRST, 0, Spectrum.LAST, 0, Ink.EDGE.line(1.5));
    List<Spectrum> curves = lamps.converted(blended).curves();
    Vector3d set = blended.apply(new Vector3d(amounts));
    for (int i = 0; i < 3; i++) {
      Spectra.named(
          graph, curves.get(i), (blend < 0.5 ? "RGB" : "XYZ").substring(i, i + 1), Ink.XYZ.get(i));
      graph.dot(new Vector2d(nm, set.get(i)), Ink.XYZ.get(i));
    }
    Spectra.probe(board, graph, -0.27 * top);
    Matrix3d matrix =
        new Matrix3d(
            Observer.xyzOfLamps(new Vector3d(1, 0, 0)),
            Observer.xyzOfLamps(new Vector3d(0, 1, 0)),
            Observer.xyzOfLamps(new Vector3d(0, 0, 1)));
    board
        .formula("Your lamps as XYZ")
        .matrix("XYZ from RGB", Ink.TEXT, matrix)
        .column("RGB", Ink.TEXT, Lists.of(amounts))
        .inkRows(Ink.XYZ)
        .text("=")
        .column("XYZ", Ink.TEXT, Lists.of(Observer.xyzOfLamps(amounts)));
  }

  /**
   * The split field. Adding the same light to both halves keeps a match: that is Grassmann's law.
   */
  private static void drawField(Board board, Rect area, double nm, Vector3dc amounts) {
    Vector3d mixed =
        new Vector3d(Math.max(amounts.x(), 0), Math.max(amounts.y(), 0), Math.max(amounts.z(), 0));
    Vector3d pure =
        Observer.xyzOfLamps(new Vector3d(mixed).sub(amounts)).add(Observer.cie1931().at(nm));
    List<Vector3d> halves =
        List.of(
            RgbSpace.SRGB.linearFromXyz(pure),
            RgbSpace.SRGB.linearFromXyz(Observer.xyzOfLamps(mixed)));
    double white = Math.max(0, -Math.min(Rgb.least(halves.get(0)), Rgb.least(halves.get(1))));
    double most = Math.max(0.2, white + Math.max(Rgb.most(halves.get(0)), Rgb.most(halves.get(1))));
    Plot plot = board.diagram().plot(area.inset(0, 0, 0, 22), -1.05, -1.05, 1.05, 1.05);
    for (int side = 0; side < 2; side++) {
      List<Vector2dc> outline = new ArrayList<>();
      // The first is a whole disc, so that no seam gives a match away.
      for (int degrees = 0; degrees <= 360 - 180 * side; degrees += 4) {
        outline.add(
            new Vector2d(Math.sin(Math.toRadians(degrees)), Math.cos(Math.toRadians(degrees))));
      }
      plot.polygon(
          outline, Ink.of(Screen.rgb(halves.get(side).add(white, white, white).div(most))).fill());
    }
    double difference =
        Cie1976.difference(
            RgbSpace.SRGB.xyzFromLinear(halves.get(0)), RgbSpace.SRGB.xyzFromLinear(halves.get(1)));
    String moved =
        (amounts.x() < 0 ? " + R" : "")
            + (amounts.y() < 0 ? " + G" : "")
            + (amounts.z() < 0 ? " + B" : "");
    board
        .diagram()
        .write(
            Decimals.brief(nm) + " nm" + moved + (difference < MATCH ? " = " : " ≠ ") + "lamps",
            area.at(0.5, 1).sub(0, 10),
            0.5,
            Label.USUAL,
            Ink.TEXT);
    board.readout("Difference ΔE", Decimals.fixed(difference, 1), Ink.TEXT);
    board.readout(
        "The halves",
        difference < MATCH ? "match" : "differ",
        difference < MATCH ? Ink.GREEN : Ink.RED);
  }
}
