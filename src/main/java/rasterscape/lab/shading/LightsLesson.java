package rasterscape.lab.shading;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Memo;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Label;
import rasterscape.diagram.Pen;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.MeshBuilder;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Exhibit;
import rasterscape.lab.lesson.Lesson;
import rasterscape.lab.lesson.Solids;
import rasterscape.scene.Environment;
import rasterscape.scene.Finish;
import rasterscape.scene.Lamp;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;
import rasterscape.shading.Lamps;
import rasterscape.shading.Reflectance;

/** Plastic, metal and an open sheet, under colored lamps. */
final class LightsLesson extends Lesson {
  /** By the power of the distance that divides a point lamp's light. */
  private enum Falloff {
    NONE,
    LINEAR,
    SQUARE
  }

  private static final Setting<Falloff> FALLOFF =
      Setting.choice(
          "falloff",
          Falloff.values(),
          Falloff.SQUARE,
          "Falloff",
          "A point lamp's light at a distance r: constant, times 2/r, or times (2/r)² as"
              + " in nature.");
  private static final Setting<Boolean> TWO_SIDED =
      Setting.toggle(
          "two-sided",
          true,
          "Two-sided sheet",
          "Turns the normal over on the sheet's inside. If not, the inside shows the light"
              + " that falls on the outside.");
  private static final Setting<Finish.Highlight> HIGHLIGHT =
      Setting.choice(
          "highlight",
          Finish.Highlight.values(),
          Finish.Highlight.GGX,
          "Highlight",
          "The model of the highlights.");

  /** The distance at which a point lamp has its own color, under any falloff. */
  private static final double REACH = 2;

  private static final Vector3dc PLASTIC = new Vector3d(-2.1, 1, 0.2);
  private static final Vector3dc METAL = new Vector3d(2.1, 1, 0.2);

  private final Memo<Integer, Mesh> scroll = new Memo<>(LightsLesson::scroll);

  LightsLesson() {
    super(
        Readout.Place.BELOW,
        new Preset(
            "lights",
            "Lights",
            "eye=0,3.6,9&target=0,1.1,0&fov=37&surface-color=e8b078&shininess=50&ambient=0.03",
            "Each lamp's light is multiplied by the surface's color, channel by channel,"
                + " and the lamps add up. Plastic has a colored body under highlights of the"
                + " lamps' own colors. Metal has only highlights, and tints them.",
            "Drag the lamps, and switch them with the buttons at the top. Make the surface"
                + " pure red: the blue lamp keeps its highlight on the plastic, and all but"
                + " loses it on the metal.",
            controls(),
            List.of(
                Section.of(
                    "Surfaces",
                    Surface.COLOR,
                    FALLOFF,
                    TWO_SIDED,
                    HIGHLIGHT,
                    Surface.SHININESS,
                    Surface.AMBIENT,
                    Exhibit.SHAPE),
                LampSettings.section(),
                Diorama.VIEW,
                Diorama.DRAWING)));
  }

  @Override
  protected void draw(Board board) {
    Diorama view = board.orbit(board.area());
    view.setBackdrop(Surface.NIGHT);
    Vector3dc color = Surface.color(board, Surface.COLOR);
    furnish(board, view, color);

    int power = List.of(Falloff.values()).indexOf(board.get(FALLOFF));
    Vector3dc falloff = new Vector3d().setComponent(power, Math.pow(REACH, -power));
    List<Lamp> lamps = new ArrayList<>();
    board.readout("Surface color k", Decimals.tuple(Lists.of(color)), Ink.TEXT);
    board.readout("Falloff", "at the plastic's center", Ink.FAINT);
    for (LampSettings settings : LampSettings.ALL) {
      button(board, view.overlay(), settings);
      Vector3dc place = board.get(settings.place());
      Ink ink = Ink.of(board.get(settings.color()));
      boolean directional = board.get(settings.kind()) == LampSettings.Kind.DIRECTIONAL;
      if (board.get(settings.kind()) == LampSettings.Kind.OFF) {
        view.overlay().circle(view.project(place), 3, ink.faded(0.5).line(1));
        continue;
      }
      String name = "Lamp " + settings.number();
      if (directional && place.length() < 1e-9) {
        board.hint(name + " is at the origin, which gives it no direction to shine from.");
      } else {
        Lamp lamp =
            new Lamp(
                directional ? place.normalize(new Vector3d()) : place,
                directional,
                Surface.color(board, settings.color()),
                falloff);
        lamps.add(lamp);
        double share = Lamps.attenuation(falloff, place.distance(PLASTIC));
        board.readout(
            "k·I" + "₁₂₃₄₅₆₇₈".charAt(settings.number() - 1) + (directional ? "" : " × falloff"),
            Decimals.tuple(Lists.of(new Vector3d(color).mul(lamp.color())))
                + (directional ? "" : " × " + Decimals.brief(share)),
            Ink.TEXT);
        if (directional) {
          view.overlay()
              .arrow(
                  view.project(place),
                  view.project(new Vector3d(place).fma(-0.9, lamp.place())),
                  ink);
        } else {
          view.guide(place, new Vector3d(place.x(), 0, place.z()), ink.faded(0.6).dashed());
        }
      }
      view.handle(settings.place(), "", ink);
      view.label(place, "" + settings.number(), chalk(board));
    }
    Vector3dc ambient = new Vector3d(board.get(Surface.AMBIENT));
    view.setLights(
        new Environment.Lights(Reflectance.NORMAL, new Vector3d(), ambient, ambient, lamps, null));
  }

  private void furnish(Board board, Diorama view, Vector3dc color) {
    Finish.Highlight model = board.get(HIGHLIGHT);
    double shininess = board.get(Surface.SHININESS);
    // GGX takes about the share that plastic really reflects. The older models need a far larger
    // factor.
    Material plastic =
        Surface.material(color, model == Finish.Highlight.GGX ? 0.06 : 0.5, shininess, model);
    Material metal =
        Surface.material(color, 1, shininess, model).with(new Finish(model, true, false, 0, null));
    Mesh shape = Exhibit.mesh(board.get(Exhibit.SHAPE));
    view.add(shape, new Matrix4d().translate(PLASTIC), plastic);
    view.add(shape, new Matrix4d().translate(METAL), metal);

    Material paper = Material.plain(new Paint.Solid(new Vector3d(0.8)), 0, 1);
    view.add(
        scroll.get(48),
        new Matrix4d().translate(0, 0, -0.9),
        paper.with(new Finish(Finish.Highlight.BLINN, false, board.get(TWO_SIDED), 0, null)));
    view.add(
        Solids.SQUARE,
        new Matrix4d().translate(0, -0.001, 0).rotateX(-Math.PI / 2).scale(40),
        Surface.material(new Vector3d(0.09), 0.1, 40, Finish.Highlight.BLINN));
    for (Vector3dc center : List.of(PLASTIC, METAL)) {
      view.overlay()
          .text(
              view.project(new Vector3d(center.x(), 0, 1.2)),
              center.x() < 0 ? "plastic" : "metal",
              Label.USUAL,
              chalk(board));
    }
  }

  /** The ink that is light in the present theme. */
  private static Ink chalk(Board board) {
    return board.diagram().isDark() ? Ink.TEXT : Ink.PAPER;
  }

  /** One of a row of buttons along the top, which shows a lamp's kind and changes it. */
  private static void button(Board board, Plot overlay, LampSettings lamp) {
    double width = Math.min(112, board.area().width() / Lamp.MOST);
    Vector2d center = board.area().at(0.5, 0).add((lamp.number() - 4.5) * width, 20);
    Rect box = Rect.around(center, width - 6, 26);
    int kind = List.of(LampSettings.Kind.values()).indexOf(board.get(lamp.kind()));
    Ink ink = Ink.of(board.get(lamp.color()));
    overlay.box(
        box.left(),
        box.top(),
        box.right(),
        box.bottom(),
        new Pen(ink, kind == 0 ? 1 : 3, kind == 0, Ink.PAPER));
    List<String> names =
        width < 100 ? List.of(" ○", " ●", " ↘") : List.of(" off", " point", " directional");
    overlay.text(center, lamp.number() + names.get(kind), 13, Ink.TEXT);
    board.button(box, "Switch lamp " + lamp.number(), lamp::switched);
  }

  /** A standing sheet that is rolled up, and open toward +z. Its front is the outside. */
  private static Mesh scroll(int slices) {
    MeshBuilder mesh = new MeshBuilder();
    for (int row = 0; row < 2; row++) {
      for (int slice = 0; slice <= slices; slice++) {
        double angle = 0.75 + 4.8 * slice / slices;
        Vector3d normal = new Vector3d(Math.sin(angle), 0, Math.cos(angle));
        mesh.vertex(new Vector3d(0, 2.1 * row, 0).fma(0.9, normal), normal);
      }
    }
    return mesh.grid(slices, 1).build();
  }

  private static List<Setting<?>> controls() {
    List<Setting<?>> controls = new ArrayList<>(List.of(Surface.COLOR, FALLOFF, TWO_SIDED));
    LampSettings.ALL.subList(0, 4).forEach(lamp -> controls.add(lamp.color()));
    return controls;
  }
}
