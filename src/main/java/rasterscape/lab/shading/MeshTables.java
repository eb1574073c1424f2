package rasterscape.lab.shading;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3dc;
import rasterscape.base.Decimals;
import rasterscape.base.Lists;
import rasterscape.diagram.Ink;
import rasterscape.format.Model;
import rasterscape.geometry.Box;
import rasterscape.geometry.Vertices;
import rasterscape.lab.Readout;
import rasterscape.lab.lesson.Board;
import rasterscape.lab.lesson.Exhibit;
import rasterscape.scene.Draw;

/** The readouts of {@link ModelLesson}. None takes longer for a larger mesh. */
final class MeshTables {
  private MeshTables() {}

  /** The counts, the bounds, and the bytes with and without an index buffer. */
  static void addFacts(Board board, List<Model.Part> parts) {
    int triangles = 0;
    int vertices = 0;
    double indexed = 0;
    double unindexed = 0;
    for (Model.Part part : parts) {
      Vertices shared = part.mesh().vertices();
      int corners = part.mesh().triangles().indices().length;
      double bytes = (double) Float.BYTES * (shared.data().length + shared.details().length);
      triangles += corners / 3;
      vertices += shared.count();
      indexed += bytes + Integer.BYTES * corners;
      unindexed += bytes / shared.count() * corners;
    }
    board.readout("Triangles", Decimals.grouped(triangles), Ink.TEXT);
    board.readout("Vertices", Decimals.grouped(vertices), Ink.TEXT);

    Model model = Exhibit.model(board);
    Box box = model == null ? parts.get(0).mesh().vertices().bounds() : model.file().bounds();
    // Three digits of the model's size, however small it is and however far out it lies.
    int places = 2 - Decimals.magnitude(Math.max(box.min.distance(box.max), 1e-30));
    board.readout("Bounds", point(box.min, places) + " to " + point(box.max, places), Ink.TEXT);
    board.readout("Buffers", bytes(indexed), Ink.TEXT);
    board.readout(
        indexed <= unindexed ? "Indexing saves" : "Indexing costs",
        bytes(Math.abs(unindexed - indexed)),
        Ink.TEXT);
  }

  /** The indices of a triangle and its neighbors in the buffer, and the vertices that they name. */
  static void addBuffers(Board board, Draw draw, int triangle, String which) {
    int[] indices = draw.mesh().triangles().indices();
    List<Integer> corners =
        List.of(indices[3 * triangle], indices[3 * triangle + 1], indices[3 * triangle + 2]);
    List<Integer> named = new ArrayList<>();
    Readout.Table table = board.table("Index buffer" + which, "triangle first second third");
    for (int row = Math.max(0, triangle - 1);
        row <= triangle + 1 && 3 * row < indices.length;
        row++) {
      table.addRow(draw.firstTriangle() + row, row == triangle);
      for (int at = 3 * row; at < 3 * row + 3; at++) {
        table.add("" + indices[at], inkOf(indices[at], corners));
        insertInOrder(indices[at], named);
      }
    }
    addVertices(board, draw.mesh().vertices(), named, corners);
  }

  private static void addVertices(
      Board board, Vertices vertices, List<Integer> named, List<Integer> corners) {
    Readout.Table first = board.table("Vertex buffer", "vertex x y z nx ny nz");
    for (int vertex : named) {
      first.addRow(vertex, corners.contains(vertex));
      int at = vertex * Vertices.STRIDE;
      addCells(first, vertices.data(), at, 3, 3, inkOf(vertex, corners));
      addCells(first, vertices.data(), at + Vertices.NORMAL, 3, 2, inkOf(vertex, corners));
    }
    float[] details = vertices.details();
    if (details.length > 0) {
      Readout.Table second =
          board.table("Second buffer, less its tangents", "vertex u v red green blue");
      for (int vertex : corners) {
        int at = vertex * Vertices.DETAIL_STRIDE;
        second.addRow(vertex, true);
        addCells(second, details, at + Vertices.UV, 2, 3, inkOf(vertex, corners));
        addCells(second, details, at + Vertices.COLOR, 3, 2, inkOf(vertex, corners));
      }
    }
  }

  private static void addCells(
      Readout.Table table, float[] buffer, int from, int count, int places, Ink ink) {
    for (int at = from; at < from + count; at++) {
      table.add(Decimals.fixed(buffer[at], places).replace('-', '−'), ink);
    }
  }

  private static void insertInOrder(int vertex, List<Integer> sorted) {
    int at = 0;
    while (at < sorted.size() && sorted.get(at) < vertex) {
      at++;
    }
    if (!sorted.contains(vertex)) {
      sorted.add(at, vertex);
    }
  }

  private static Ink inkOf(int vertex, List<Integer> corners) {
    return corners.contains(vertex) ? Ink.XYZ.get(corners.indexOf(vertex)) : Ink.FAINT;
  }

  private static String point(Vector3dc point, int places) {
    List<String> numbers =
        Lists.map(Lists.of(point), value -> Decimals.print(Decimals.round(value, places)));
    return "(" + String.join(", ", numbers).replace('-', '−') + ")";
  }

  private static String bytes(double count) {
    return Decimals.grouped((int) count) + " bytes";
  }
}
