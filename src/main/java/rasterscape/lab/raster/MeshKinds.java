package rasterscape.lab.raster;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Lists;
import rasterscape.diagram.Ink;
import rasterscape.diagram.Rect;
import rasterscape.geometry.MeshBuilder;
import rasterscape.geometry.MeshEdges;
import rasterscape.geometry.Points;
import rasterscape.geometry.Triangles;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Diorama;

/** An open, a closed and a non-manifold mesh, told apart by their {@link MeshEdges}. */
final class MeshKinds {
  /** The corners of an octahedron, then the tip of a fin. */
  private static final List<Vector3dc> VERTICES =
      Points.inSpace(1, 0, 0, 0, 0, -1, -1, 0, 0, 0, 0, 1, 0, 1.2, 0, 0, -1.2, 0, 1.1, 1.25, 0);

  /** Seven faces of the octahedron, then the one that closes it, then the fin. */
  private static final int[] INDICES = {
    0, 1, 4, 1, 2, 4, 2, 3, 4, 1, 0, 5, 2, 1, 5, 3, 2, 5, 0, 3, 5, 3, 0, 4, 0, 6, 4
  };

  /** For edges with one face, with two, and with more. */
  private static final List<Ink> INKS = List.of(Ink.ORANGE, Ink.TEXT, Ink.PURPLE);

  private MeshKinds() {}

  static void draw(Board board) {
    for (int i = 0; i < 3; i++) {
      Rect third = board.area().slice(i / 3.0, (i + 1) / 3.0);
      // A third of the picture needs a narrower view than the halves of the bent quad.
      Diorama view =
          board.orbit(
              third,
              CameraSettings.EYE,
              board.get(CameraSettings.TARGET),
              0.75 * board.get(CameraSettings.FOV));
      int[] indices = Arrays.copyOf(INDICES, 3 * (7 + i));
      drawFaces(view, indices);
      drawEdges(board, view, new Triangles(indices));
    }
    board.caption("Thin edges have two faces. The others show how many they have.");
  }

  private static void drawFaces(Diorama view, int[] indices) {
    MeshBuilder mesh = new MeshBuilder();
    for (int at = 0; at < indices.length; at += 3) {
      mesh.face(Lists.map(List.of(at, at + 1, at + 2), i -> VERTICES.get(indices[i])));
    }
    view.solid(mesh.build(), new Matrix4d(), Ink.of(0x9cc0e8));
  }

  private static void drawEdges(Board board, Diorama view, Triangles triangles) {
    int[] edges = new int[INKS.size()];
    MeshEdges.countFaces(triangles)
        .forEach(
            (edge, faces) -> {
              Vector3dc from = VERTICES.get(edge.get(0));
              Vector3dc to = VERTICES.get(edge.get(1));
              int kind = Math.min(faces, INKS.size()) - 1;
              edges[kind]++;
              view.line(from, to, faces == 2 ? 2 : 6, INKS.get(kind));
              view.label(
                  new Vector3d(from).lerp(to, 0.5), faces == 2 ? "" : "" + faces, INKS.get(kind));
            });
    String name = edges[2] > 0 ? "Non-manifold" : edges[0] > 0 ? "Open" : "Closed";
    board.diagram().caption(view.area().part(0, 0.8, 1, 1), name, Ink.TEXT);
    board
        .formula(name + ": " + triangles.count() + " faces. Edges with")
        .text("one face: " + edges[0], INKS.get(0))
        .text("two: " + edges[1], INKS.get(1))
        .text("more: " + edges[2], INKS.get(2));
  }
}
