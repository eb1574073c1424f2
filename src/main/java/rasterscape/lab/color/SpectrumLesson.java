package rasterscape.lab.color;

import java.util.List;
import java.util.Objects;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.base.Task;
import rasterscape.color.Chromaticity;
import rasterscape.color.Illuminant;
import rasterscape.color.Locus;
import rasterscape.color.Observer;
import rasterscape.color.Rgb;
import rasterscape.color.RgbSpace;
import rasterscape.color.Spectrum;
import rasterscape.color.Swatch;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.format.SpectrumTable;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Lesson;
import rasterscape.settings.Attachment;
import rasterscape.settings.FileType;
import rasterscape.settings.Names;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Light times reflectance, summed under the observer's curves. */
final class SpectrumLesson extends Lesson {
  /** The illuminants, and a drawn light. */
  private enum Light {
    D65,
    A,
    F2,
    F11,
    E,
    DRAWN
  }

  /** The swatches, a perfect white, and a drawn reflectance. */
  private enum Reflectance {
    RED,
    ORANGE,
    YELLOW,
    GREEN,
    CYAN,
    BLUE,
    MAGENTA,
    SKIN,
    FOLIAGE,
    GRAY,
    WHITE,
    DRAWN
  }

  private enum Role {
    LIGHT,
    SURFACE
  }

  private static final Setting<Light> LIGHT =
      Setting.choice(
          "light",
          Light.values(),
          Light.D65,
          "Light",
          "D65 is daylight, A a bulb, F2 and F11 are fluorescent tubes, and E is flat.");
  private static final Setting<Reflectance> REFLECTANCE =
      Setting.choice(
          "reflectance",
          Reflectance.values(),
          Reflectance.ORANGE,
          "Surface",
          "A measured patch of a color chart, a perfect white, or your drawing.");
  private static final Setting<Attachment<SpectrumTable>> FILE =
      new Setting<>(
          "spectrum",
          new FileType<>(
              List.of(".csv", ".tsv", ".txt", ".spd", ".scope"),
              List.of(),
              SpectrumTable.MAX_BYTES,
              (name, bytes, host) -> Task.NOTHING.map(nothing -> SpectrumTable.read(name, bytes))),
          Attachment.none(),
          "Spectrum",
          "A table of wavelengths in nanometers and values.");
  private static final Setting<Role> ROLE =
      Setting.choice(
          "spectrum-of",
          Role.values(),
          Role.LIGHT,
          "The file is a",
          "Whether a loaded spectrum is the light or the reflectance.");
  private static final Setting<List<Vector2dc>> LIGHT_CURVE =
      Sketch.setting("light-curve", "Drawn light");
  private static final Setting<List<Vector2dc>> SURFACE_CURVE =
      Sketch.setting("reflectance-curve", "Drawn surface");

  private final Memo<Attachment<SpectrumTable>, Spectrum> loaded =
      new Memo<>(file -> Spectrum.through(Objects.requireNonNull(file.content()).points()));

  SpectrumLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "spectrum",
            "Spectrum",
            "",
            "A surface reflects a share of each wavelength of the light. The eye sums "
                + "that product under three curves, and all that is left of it is X, Y and Z. Y"
                + " is the luminance.",
            "Draw on the reflectance: make a green from the orange. Then switch the light to A.",
            Section.of("Spectra", LIGHT, REFLECTANCE, FILE, ROLE),
            Section.of("Drawings", LIGHT_CURVE, SURFACE_CURVE)));
  }

  @Override
  protected void draw(Board board) {
    Spectrum light = light(board);
    Spectrum reflectance = reflectance(board);
    SpectrumTable table = board.get(FILE).content();
    if (table != null) {
      board.readout(
          FILE.label(),
          table.points().size()
              + " rows, lines "
              + table.lines().get(0)
              + " to "
              + table.lines().get(1),
          Ink.TEXT);
    }
    Rect sheet = board.sheet();
    boolean wide = sheet.isLandscape();
    Rect graphs = sheet.part(0, 0, wide ? 0.69 : 1, 1);
    Plot lit =
        Spectra.filled(board, graphs.cell(0, 2, 2), light, wide ? "Light (mW/m²/sr/nm)" : "Light");
    Plot reflecting = Spectra.filled(board, graphs.cell(1, 2, 2), reflectance, "× Reflectance");
    Spectrum product = light.times(reflectance);
    Plot seen =
        Spectra.filled(
            board,
            graphs.part(0, 0.5, wide ? 1 : 0.5, 1),
            product,
            wide
                ? "= What reaches the eye, and the observer's curves at half height"
                : "= Product");
    Observer observer = Observer.cie1931();
    for (int i = 0; i < 3; i++) {
      Spectra.named(
          seen, observer.curves().get(i).times(0.5), "XYZ".substring(i, i + 1), Ink.XYZ.get(i));
    }
    if (!isLoaded(board, Role.LIGHT)) {
      Sketch.pen(board, lit, light, LIGHT_CURVE, now -> now.with(LIGHT, Light.DRAWN));
    }
    if (!isLoaded(board, Role.SURFACE)) {
      Sketch.pen(
          board,
          reflecting,
          reflectance,
          SURFACE_CURVE,
          now -> now.with(REFLECTANCE, Reflectance.DRAWN));
    }
    Vector3d xyz = observer.sees(light, reflectance);
    Vector3d white = observer.sees(light, Spectrum.of(nm -> 1));
    board
        .formula("Σ light · reflectance · curve, where white has Y = 1")
        .column("XYZ", Ink.TEXT, Lists.of(xyz))
        .inkRows(Ink.XYZ);
    board.readout(
        "Luminance = 683 lm/W · Σ",
        Decimals.brief(Observer.LUMENS_PER_WATT * observer.sees(product).y / 1000) + " cd/m²",
        Ink.GREEN);
    drawChromaticity(
        board,
        wide ? sheet.part(0.69, 0, 1, 0.7) : sheet.cell(3, 2, 2),
        Chromaticity.of(white),
        Chromaticity.of(xyz));
    // Exposed so that the light's own white just fits the screen.
    double exposure = 1 / Math.max(1, Rgb.most(RgbSpace.SRGB.linearFromXyz(white)));
    Rect swatches = wide ? sheet.part(0.73, 0.73, 0.99, 1) : sheet.part(0.79, 0.54, 1, 0.65);
    Screen.swatch(
        board, swatches.cell(0, 2, 1), white.mul(exposure), wide ? "White" : "", Ink.TEXT);
    Screen.swatch(
        board, swatches.cell(1, 2, 1), xyz.mul(exposure), wide ? "The surface" : "", Ink.TEXT);
    board.diagram().overlay(sheet).box(swatches.inset(0, 0, 0, wide ? 20 : 0), Ink.EDGE.line(1));
  }

  private static void drawChromaticity(
      Board board, Rect area, Chromaticity white, Chromaticity color) {
    Horseshoe diagram = Horseshoe.draw(board, area, Horseshoe.Coordinates.XY);
    Locus.Edge dominant = Locus.edge(white, color);
    Locus.Edge complement = Locus.edge(white, white.toward(color, -1));
    boolean hasHue = dominant.purity() > 1e-3;
    if (hasHue) {
      diagram
          .plot()
          .line(
              diagram.place(complement.point()),
              diagram.place(dominant.point()),
              Horseshoe.ON_COLORS.dashed());
    }
    diagram.mark(white, "", Ink.FAINT);
    diagram.mark(color, "", Ink.TEXT);
    board.readout(
        "x, y", Decimals.fixed(color.x(), 4) + ", " + Decimals.fixed(color.y(), 4), Ink.TEXT);
    board.readout("Dominant wavelength", hasHue ? name(dominant) : "none", Ink.TEXT);
    board.readout(
        "Purity", Decimals.fixed(100 * Math.min(dominant.purity(), 1), 0) + "%", Ink.TEXT);
    board.readout("Complement", hasHue ? name(complement) : "none", Ink.TEXT);
  }

  private static String name(Locus.Edge edge) {
    return edge.nanometers() == 0 ? "none: a purple" : Decimals.fixed(edge.nanometers(), 0) + " nm";
  }

  private static boolean isLoaded(Board board, Role role) {
    return board.get(FILE).content() != null && board.get(ROLE) == role;
  }

  private Spectrum light(Board board) {
    Spectrum light =
        isLoaded(board, Role.LIGHT)
            ? loaded.get(board.get(FILE)).normalized()
            : board.get(LIGHT) == Light.DRAWN
                ? Sketch.spectrum(board.get(LIGHT_CURVE))
                : namesake(board.get(LIGHT), Illuminant.values()).spectrum();
    if (light.most() == 0) {
      board.hint("The light has no power between 380 and 780 nm, so all is black.");
    }
    return light;
  }

  private Spectrum reflectance(Board board) {
    if (board.get(FILE).content() == null && board.get(ROLE) == Role.SURFACE) {
      board.hint("Load a spectrum, and it will be the surface.");
    }
    if (isLoaded(board, Role.SURFACE)) {
      Spectrum measured = loaded.get(board.get(FILE));
      double scale = measured.most() > 1.5 ? 0.01 : 1;
      if (scale < 1 || measured.most() > 1) {
        board.hint(
            (scale < 1 ? "The file's values are read as percent. " : "")
                + "A surface reflects at most 100%.");
      }
      return Spectrum.of(nm -> Math.min(measured.at(nm) * scale, 1));
    }
    return switch (board.get(REFLECTANCE)) {
      case WHITE -> Spectrum.of(nm -> 1);
      case DRAWN -> Sketch.spectrum(board.get(SURFACE_CURVE));
      default -> namesake(board.get(REFLECTANCE), Swatch.values()).reflectance();
    };
  }

  private static <T extends Enum<T>> T namesake(Enum<?> choice, T[] among) {
    return Names.pick(
        "choice", choice.name(), List.of(among), each -> Names.normalize(each.name()));
  }
}
