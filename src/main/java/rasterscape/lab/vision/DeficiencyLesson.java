package rasterscape.lab.vision;

import org.joml.Matrix3d;
import org.joml.Vector3d;
import rasterscape.base.Memo;
import rasterscape.color.Deficiency;
import rasterscape.color.DeviceModels;
import rasterscape.color.Encoding;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Inset;
import rasterscape.diagram.Rect;
import rasterscape.image.Image;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Track;
import rasterscape.lab.picture.PictureLesson;
import rasterscape.lab.picture.Pictures;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** A picture as it looks with a weak or missing cone type. */
final class DeficiencyLesson extends PictureLesson {
  private static final Setting<Deficiency> TYPE =
      Setting.choice(
          "type",
          Deficiency.values(),
          Deficiency.DEUTAN,
          "Type",
          "Protan affects the L cones, deutan the M cones and tritan the S cones.");
  private static final Setting<Double> SEVERITY =
      Setting.number(
          "severity",
          1,
          0,
          1,
          "",
          "Severity",
          "At 1 the cone type is missing. For tritan, the model only comes near that.");

  private final Memo<Integer, Image> hues =
      new Memo<>(
          width ->
              Image.painted(
                  width,
                  1,
                  (x, y) ->
                      Encoding.LINEAR.encode(
                          DeviceModels.encodedFromHsv(
                              new Vector3d(360.0 * x / width, 0.7, 0.85)))));

  DeficiencyLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "deficiency",
            "Deficiency",
            "",
            "In color blindness, one cone type is weak or missing, and colors that differ only in its signal "
                + "fall together. About one man in twelve, and one woman in two hundred, "
                + "confuses reds and greens so. Grays stay as they are.",
            "Drop in one of your own slides or charts. Can it still be read?",
            Section.of("Eye", TYPE, SEVERITY, Recolored.MARK, Pictures.PICTURE, Pictures.IMAGE)));
  }

  @Override
  protected void draw(Board board, Image picture) {
    Matrix3d matrix = board.get(TYPE).matrix(board.get(SEVERITY));
    Rect sheet = board.sheet();
    for (int side = 0; side < 2; side++) {
      Recolored seen =
          side == 0
              ? new Recolored(picture, 0)
              : Recolored.of(picture, matrix, board.get(Recolored.MARK));
      Rect box =
          seen.show(
              board,
              sheet.inset(0, 0, 0, 76).cell(side, 2, 1),
              side == 0 ? "Normal cones" : "Simulated");
      Image strip = side == 0 ? hues.get(120) : Recolored.of(hues.get(120), matrix, false).image();
      board
          .diagram()
          .insets()
          .add(new Inset(strip, new Rect(box.left(), box.bottom() + 6, box.width(), 30), true));
    }
    Track.atFoot(board, SEVERITY, Ink.BLUE);
    board
        .formula("Machado's matrix for linear RGB. Each row adds up to 1")
        .matrix("M", Ink.TEXT, matrix)
        .inkRows(Ink.XYZ);
  }
}
