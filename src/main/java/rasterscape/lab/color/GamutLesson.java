package rasterscape.lab.color;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import rasterscape.base.Lists;
import rasterscape.color.Chromaticity;
import rasterscape.color.ColorModel;
import rasterscape.color.Encoding;
import rasterscape.color.ModelColor;
import rasterscape.color.Rgb;
import rasterscape.color.RgbSpace;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.ColorType;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** RGB spaces compared, and a color taken from one to another. */
final class GamutLesson extends Lesson {
  private enum Space {
    CIE_RGB,
    SRGB,
    DISPLAY_P3,
    ADOBE_RGB,
    BT_2020;

    RgbSpace space() {
      return switch (this) {
        case CIE_RGB -> RgbSpace.CIE_RGB;
        case SRGB -> RgbSpace.SRGB;
        case DISPLAY_P3 -> RgbSpace.DISPLAY_P3;
        case ADOBE_RGB -> RgbSpace.ADOBE_RGB;
        case BT_2020 -> RgbSpace.BT_2020;
      };
    }

    String title() {
      return switch (this) {
        case CIE_RGB -> "CIE RGB";
        case SRGB -> "sRGB";
        case DISPLAY_P3 -> "Display P3";
        case ADOBE_RGB -> "Adobe RGB";
        case BT_2020 -> "BT.2020";
      };
    }
  }

  private static final Setting<Space> FROM =
      Setting.choice(
          "from", Space.values(), Space.BT_2020, "From", "The space in which the color is given.");
  private static final Setting<Space> TO =
      Setting.choice(
          "to",
          Space.values(),
          Space.SRGB,
          "To",
          "The space that it is converted to, through XYZ and without adaptation.");
  private static final Setting<Integer> CODES =
      Setting.of(
          "codes", new ColorType(), "30c860", "Color", "Its three codes in the first space.");
  private static final Setting<Boolean> SOLIDS =
      Setting.toggle(
          "solids",
          true,
          "Solids",
          "Shows both gamuts in 3D. Without them, the picture saves as SVG.");
  private static final Setting<ColorModel> SOLIDS_IN =
      Setting.choice(
          "solids-in",
          new ColorModel[] {ColorModel.XYZ, ColorModel.XYY, ColorModel.LAB, ColorModel.LUV},
          ColorModel.XYY,
          "Solids in",
          "The coordinates in which they are drawn.");

  private final SolidView solids = new SolidView();

  GamutLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "gamut",
            "Gamut",
            "eye=-1.6,3.4,4&target=0,-0.15,0&fov=28",
            "Three primaries span a triangle, and with luminance a solid. A color outside"
                + " it needs a channel below 0 or above 1. Clipping that channel shifts hue and"
                + " luminance, and moving toward gray keeps both.",
            "Drag the color to a corner of BT.2020, and compare the two ways back. Then turn the solids.",
            Section.of("Conversion", FROM, TO, CODES, SOLIDS, SOLIDS_IN),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  @Override
  protected void draw(Board board) {
    board.idleIf(!board.get(SOLIDS), SOLIDS_IN);
    RgbSpace from = board.get(FROM).space();
    RgbSpace to = board.get(TO).space();
    Vector3d encoded = ModelColor.ofRgb(board.get(CODES)).encoded();
    Vector3d given = from.linearFromEncoded(encoded);
    Vector3d xyz = from.xyzFromLinear(given);
    Vector3d linear = to.linearFromXyz(xyz);
    List<Vector3d> results =
        List.of(
            xyz,
            to.xyzFromLinear(RgbSpace.clipped(linear)),
            to.xyzFromLinear(to.desaturated(linear)));
    List<Ink> inks = List.of(Ink.ORANGE, Ink.PURPLE, Ink.TEAL);

    Rect area = board.area();
    boolean wide = area.isLandscape();
    double split = board.get(SOLIDS) ? 0.56 : wide ? 0.6 : 1;
    Horseshoe diagram =
        Horseshoe.draw(board, area.part(0, 0, split, wide ? 0.96 : 0.76), Horseshoe.Coordinates.XY);
    drawTriangles(board, diagram);
    Rect swatches =
        wide
            ? area.part(
                split + 0.02, board.get(SOLIDS) ? 0.76 : 0.2, 0.98, board.get(SOLIDS) ? 0.93 : 0.7)
            : area.part(0.03, 0.77, 0.97, 0.92);
    for (int i = 0; i < 3; i++) {
      Screen.swatch(
          board,
          swatches.cell(i, 3, 1),
          results.get(i),
          List.of("Given", "Clipped", "Desaturated").get(i),
          inks.get(i));
      diagram.mark(Chromaticity.of(results.get(i)), "", inks.get(i));
    }
    // The color keeps its largest channel, and stays within its own space.
    double brightness = Math.max(Rgb.most(given), 0.1);
    board.magnet(
        diagram.plot().widened(12),
        diagram.place(Chromaticity.of(xyz)),
        CODES.label(),
        0.01,
        Ink.ORANGE,
        (now, place) ->
            now.with(
                CODES,
                Encoding.LINEAR.encode(
                    from.encodedFromLinear(
                        RgbSpace.clipped(from.brightest(diagram.at(place))).mul(brightness)))));
    if (board.get(SOLIDS)) {
      ColorModel model = board.get(SOLIDS_IN);
      ColorSolid wires = new ColorSolid(from, model);
      String caption =
          board.get(TO).title()
              + " in a cage of "
              + board.get(FROM).title()
              + ". "
              + SolidView.directions(model);
      solids
          .draw(board, area.part(split, 0, 1, 0.75), new ColorSolid(to, model), wires, caption)
          .dot(wires.place(encoded), "", Ink.ORANGE);
    }
    board
        .formula("Linear " + board.get(FROM).title() + " to linear " + board.get(TO).title())
        .matrix("M", Ink.TEXT, new Matrix3d(to.fromXyz()).mul(from.toXyz()))
        .column("given", Ink.ORANGE, Lists.of(given))
        .text("=")
        .column("converted", RgbSpace.inGamut(linear) ? Ink.TEXT : Ink.RED, Lists.of(linear));
    board.readout(
        "It lies", RgbSpace.inGamut(linear) ? "inside the gamut" : "outside the gamut", Ink.TEXT);
    for (int i = 0; i < 3; i++) {
      board.readout(
          List.of("Luminance given", "… clipped", "… desaturated").get(i),
          results.get(i).y,
          inks.get(i));
    }
  }

  /** All five, with a legend in the diagram's empty corner. The two in use are bold. */
  private static void drawTriangles(Board board, Horseshoe diagram) {
    List<Ink> inks = List.of(Ink.FAINT, Ink.TEXT, Ink.RED, Ink.GREEN, Ink.BLUE);
    Plot plot = diagram.plot();
    double size = plot.area().width() < 250 ? 11 : 14;
    int row = 0;
    for (Space space : Space.values()) {
      boolean used = space == board.get(FROM) || space == board.get(TO);
      Ink ink = inks.get(row++);
      List<Vector2dc> corners = diagram.places(space.space().primaries());
      plot.polygon(corners, Ink.PAPER.line(used ? 5 : 2.5));
      plot.polygon(corners, ink.line(used ? 3 : 1.2));
      board
          .diagram()
          .write(space.title(), plot.area().at(1, 0).add(-6, row * 1.3 * size - 4), 1, size, ink);
    }
  }
}
