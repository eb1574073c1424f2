package rasterscape.lab.vision;

import org.joml.Matrix3d;
import org.joml.Vector3d;
import rasterscape.base.Lists;
import rasterscape.base.Scalars;
import rasterscape.color.Adaptation;
import rasterscape.color.Chromaticity;
import rasterscape.color.Illuminant;
import rasterscape.color.Observer;
import rasterscape.color.Rgb;
import rasterscape.color.RgbSpace;
import rasterscape.color.Spectrum;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Rect;
import rasterscape.image.Image;
import rasterscape.lab.Readout;
import rasterscape.lab.color.Spectra;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Track;
import rasterscape.lab.picture.PictureLesson;
import rasterscape.lab.picture.Pictures;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** A scene under another light, before and after the eye has adapted. */
final class ConstancyLesson extends PictureLesson {
  private enum Lamp {
    GLOWING,
    F2,
    F11
  }

  private static final Setting<Lamp> LAMP =
      Setting.choice(
          "lamp",
          Lamp.values(),
          Lamp.GLOWING,
          "Lamp",
          "A black body, or one of two fluorescent tubes.");
  private static final Setting<Double> TEMPERATURE =
      Setting.number(
          "temperature",
          3200,
          2000,
          12000,
          "K",
          "Temperature",
          "That of the black body. A bulb has 2900 K, and a blue sky over 10,000.");
  private static final Setting<Double> ADAPTATION =
      Setting.number(
          "adaptation", 1, 0, 1, "", "Adaptation", "How far the eye has discounted the light.");

  ConstancyLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "constancy",
            "Constancy",
            "",
            "Another light changes every color that reaches the eye, yet things seem to "
                + "keep theirs. Each cone type turns its gain up or down until white looks "
                + "white again. A camera's white balance does the same.",
            "Drag the temperature. Then pick the tube F2: white returns, but the red does not.",
            Section.of(
                "Light",
                LAMP,
                TEMPERATURE,
                ADAPTATION,
                Recolored.MARK,
                Pictures.PICTURE,
                Pictures.IMAGE)));
  }

  @Override
  protected void draw(Board board, Image picture) {
    board.idleIf(board.get(LAMP) != Lamp.GLOWING, TEMPERATURE);
    Spectrum light =
        switch (board.get(LAMP)) {
          case GLOWING -> Illuminant.blackBody(board.get(TEMPERATURE));
          case F2 -> Illuminant.F2.spectrum();
          case F11 -> Illuminant.F11.spectrum();
        };
    Matrix3d xyzFromPicture = relighting(light);
    Vector3d white = new Vector3d(1).mul(xyzFromPicture);
    Vector3d goal = new Vector3d(white).lerp(Chromaticity.D65.xyz(1), board.get(ADAPTATION));
    Rect sheet = board.sheet();
    for (int side = 0; side < 2; side++) {
      Matrix3d matrix =
          new Matrix3d(RgbSpace.SRGB.fromXyz())
              .mul(Adaptation.between(white, side == 0 ? white : goal))
              .mul(xyzFromPicture);
      // Exposed so that white just fits the screen.
      matrix.scale(1 / Rgb.most(new Vector3d(1).mul(matrix)));
      Recolored.of(picture, matrix, board.get(Recolored.MARK))
          .show(
              board,
              sheet.part(0, 0, 1, sheet.isLandscape() ? 0.66 : 0.48).cell(side, 2, 1),
              side == 0 ? "At the eye" : "Adapted");
    }
    Rect foot = sheet.part(0, sheet.isLandscape() ? 0.66 : 0.48, 1, 1);
    Spectra.filled(
        board,
        sheet.isLandscape() ? foot.part(0, 0, 0.5, 1) : foot.part(0, 0, 1, 0.66),
        light,
        "The light's relative power");
    Rect rows = sheet.isLandscape() ? foot.part(0.53, 0.2, 1, 0.8) : foot.part(0, 0.66, 1, 1);
    if (board.get(LAMP) == Lamp.GLOWING) {
      Track.of(board, rows.cell(0, 1, 2), "Kelvins", TEMPERATURE, 50, Ink.ORANGE);
    }
    Track.of(board, rows.cell(1, 1, 2), "Adapted", ADAPTATION, 0.01, Ink.BLUE);
    board.formula("White under this light").column("XYZ", Ink.ORANGE, Lists.of(white));
    board
        .formula("Gains, by Bradford's model")
        .column("L, M, S", Ink.TEXT, Lists.of(Adaptation.gains(white, goal)))
        .inkRows(Ink.XYZ);
    board
        .formula("White as it is seen")
        .column(
            "XYZ", Ink.BLUE, Lists.of(new Vector3d(white).mul(Adaptation.between(white, goal))));
  }

  /**
   * Takes a pixel to its XYZ under a light. A picture has no spectra, so each pixel is given the
   * mix of a red, a green and a blue paint that has its color in D65.
   */
  static Matrix3d relighting(Spectrum light) {
    return paints(light).mul(paints(Illuminant.D65.spectrum()).invert()).mul(RgbSpace.SRGB.toXyz());
  }

  /** The XYZ of the three paints, whose reflectances add up to 1. */
  private static Matrix3d paints(Spectrum light) {
    Spectrum red = Spectrum.of(nm -> Scalars.smoothstep(560, 625, nm));
    Spectrum blue = Spectrum.of(nm -> 1 - Scalars.smoothstep(460, 520, nm));
    Observer eye = Observer.cie1931();
    return new Matrix3d(
        eye.sees(light, red),
        eye.sees(light, Spectrum.of(nm -> 1 - red.at(nm) - blue.at(nm))),
        eye.sees(light, blue));
  }
}
