package rasterscape.lab.raster;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.base.Recording;
import rasterscape.diagram.Ink;
import rasterscape.lab.Readout;
import rasterscape.lab.Stepper;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Lesson;
import rasterscape.raster.ClipStep;
import rasterscape.raster.Clipper;
import rasterscape.settings.Preset;
import rasterscape.settings.Section;
import rasterscape.settings.Setting;

/** Steps through the {@link Clipper}. The world is the view space of the camera that clips. */
final class ClipLesson extends Lesson {
  private static final List<Setting<Vector3dc>> VERTICES =
      List.of(
          vertex("a", "A", 0.4, -0.9, 2),
          vertex("b", "B", -2.6, -1.2, -4),
          vertex("c", "C", 2.4, 0.3, -6));

  private static final Setting<Boolean> NEAR_CLIP =
      Setting.toggle(
          "near-clip",
          true,
          "Clip before dividing",
          "Off: divides by w at once, and clips to the screen's border alone.");

  /** The line of the listing that an event stands for. */
  private static final List<String> EVENTS =
      List.of("", "", Clipper.KEEP, Clipper.DROP, "", "", Clipper.CUT, Clipper.DONE);

  ClipLesson() {
    super(
        Readout.Place.BESIDE,
        new Preset(
            "clip",
            "Clip",
            "eye=11,7,3&target=0,0.1,-2.5&fov=36&step=4",
            "Each plane of the view volume keeps the corners inside it, and adds one where"
                + " an edge crosses it. A new corner mixes position, color and all else with the"
                + " same t. This comes before the division by w, which would mirror what is"
                + " behind the eye.",
            "Press play. Then switch off clipping before dividing: A is below the eye and"
                + " to its right, yet lands at the top left.",
            Section.of(
                "Triangle",
                NEAR_CLIP,
                VERTICES.get(0),
                VERTICES.get(1),
                VERTICES.get(2),
                Stepper.STEP),
            Diorama.VIEW,
            Diorama.DRAWING));
  }

  private static Setting<Vector3dc> vertex(String key, String name, double x, double y, double z) {
    return Setting.vector(
        "vertex-" + key, x, y, z, "Vertex " + name, "In view space: the camera looks down −z.");
  }

  @Override
  protected void draw(Board board) {
    List<Vector3dc> vertices = Lists.map(VERTICES, board::get);
    List<Vector4dc> clip = Lists.map(vertices, ClipViews::toClip);
    boolean proper = board.get(NEAR_CLIP);
    List<ClipStep> steps = proper ? ClipStep.all(clip) : ClipStep.afterDividing(clip);
    ClipStep now = steps.get(board.step(steps.size() - 1));
    List<Vector3dc> result = steps.get(steps.size() - 1).kept();

    ClipViews views = new ClipViews(board, vertices, proper, now);
    Diorama outside = views.drawOutside(board.area().slice(0, 0.63));
    for (int i = 0; i < 3; i++) {
      outside.handle(VERTICES.get(i), ClipViews.NAMES.get(i), Ink.XYZ.get(i));
    }
    views.drawScreen(board.area().slice(0.63, 1), result);
    showVariables(board, now, proper);
    List<Double> ws = Lists.map(clip, Vector4dc::w);
    board.readout("w of A, B, C", Decimals.tuple(ws), Ink.TEXT);

    Vector3dc a = vertices.get(0);
    if (clip.get(0).w() * clip.get(1).w() * clip.get(2).w() == 0) {
      board.hint(
          "A vertex level with the eye has w = 0, and cannot be divided by it. "
              + (proper
                  ? "The near plane cuts it off first."
                  : "A tiny w stands in, and flings it far away."));
    }
    if (new Vector3d(vertices.get(1)).sub(a).cross(new Vector3d(vertices.get(2)).sub(a)).length()
        < 1e-9) {
      board.hint("A, B and C lie on one line, so the triangle has no area and covers no pixel.");
    } else if (result.isEmpty()) {
      board.hint("Nothing is left: no part of the triangle is inside all the planes.");
    }
  }

  private static void showVariables(Board board, ClipStep now, boolean proper) {
    Recording.Moment moment = now.moment();
    int plane = now.plane();
    board.listing(
        "Clipper.clip",
        (proper ? "for each of the six planes" : "divide by w; for each side")
            + """

              for each edge P → Q
                if d(P) ≥ 0, keep P
                else drop P
                if one end is in, one out
                  t = dIn / (dIn − dOut)
                  add in + t (out − in)
              go on with what was kept
            """,
        EVENTS.indexOf(moment.event()));
    String name = Clipper.PLANES.get(plane);
    String d = (proper ? "w" : "1") + (plane % 2 == 0 ? " + " : " − ") + "zxy".charAt(plane / 2);
    board.readout("Plane", name + ": d = " + d, Ink.PURPLE);
    String action = now.kept().size() + " corners go on.";
    if (moment.is(Clipper.CUT)) {
      action = "this edge crosses it at t = " + Decimals.brief(moment.value(4)) + ".";
      board.readout("dIn, dOut", Decimals.tuple(moment.values().subList(2, 4)), Ink.TEXT);
      board.readout("t", moment.value(4), Ink.ORANGE);
    } else if (!moment.is(Clipper.DONE)) {
      action = moment.is(Clipper.KEEP) ? "P is inside, and stays." : "P is outside, and goes.";
      board.readout("d(P)", moment.value(1), Ink.ORANGE);
    }
    board
        .diagram()
        .caption(board.area().slice(0, 0.63), "The " + name + " plane: " + action, Ink.TEXT);
    List<Double> weights = new ArrayList<>();
    now.kept().forEach(corner -> weights.addAll(Lists.of(corner)));
    if (!weights.isEmpty()) {
      board
          .formula("Corners kept, as shares of A, B and C")
          .matrix("", Ink.TEXT, 3, weights)
          .inkColumns(Ink.XYZ);
    }
  }
}
