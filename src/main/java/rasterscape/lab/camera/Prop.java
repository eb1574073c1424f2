package rasterscape.lab.camera;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.camera.Camera;
import rasterscape.diagram.Ink;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.MeshBuilder;
import rasterscape.geometry.Points;
import rasterscape.geometry.Vertices;
import rasterscape.lab.lesson.Diorama;
import rasterscape.raster.Clipper;
import rasterscape.settings.Names;

/** Something for the camera under study to look at: a hut, or the ground that it stands on. */
record Prop(List<Part> parts, Matrix4dc worldFromObject) {
  record Part(Mesh mesh, Ink ink) {}

  /** The hut's vertices in object space: around its front gable, then around the back one. */
  static final List<Vector3dc> VERTICES =
      Points.inSpace(
          -1, -1, 1, 1, -1, 1, 1, 0.3, 1, 0, 1.2, 1, -1, 0.3, 1, -1, -1, -1, 1, -1, -1, 1, 0.3, -1,
          0, 1.2, -1, -1, 0.3, -1);

  /** Just under the huts' floors. */
  static final double GROUND_Y = -1.02;

  static final Prop HUT =
      new Prop(
          List.of(
              part(0xf0dcb4, VERTICES, "01234 98765"),
              part(0xd9bf90, VERTICES, "1672 5049 5610"),
              part(0xcf6a4c, VERTICES, "2783 4389"),
              part(
                  0x4a76a8,
                  Points.inSpace(-0.7, -1, 1.03, -0.1, -1, 1.03, -0.1, 0.1, 1.03, -0.7, 0.1, 1.03),
                  "0123")),
          placeOfHut(1));

  static final Prop NEIGHBOR = new Prop(HUT.parts, new Matrix4d().translate(-1.8, 0, -4.4));
  static final Prop GROUND =
      new Prop(List.of(tiles(0, 0xa9c79a), tiles(1, 0x8fb381)), new Matrix4d());
  static final List<Prop> ALL = List.of(GROUND, NEIGHBOR, HUT);

  /** The hut's model matrix, or a share of its turn and its move. */
  static Matrix4d placeOfHut(double share) {
    return new Matrix4d()
        .translate(1.2 * share, 0, -2 * share)
        .rotateY(Math.toRadians(-30) * share);
  }

  /** The props in an order in which none hides a later one. */
  static List<Prop> backToFront(Camera camera) {
    Vector3dc toViewer = camera.isParallel() ? camera.toViewer() : camera.eye();
    double reach = camera.isParallel() ? 0 : 1;
    // The plane x = -0.5 parts the huts, and the ground's plane parts it from both.
    List<Prop> props =
        new ArrayList<>(
            toViewer.x() > -0.5 * reach ? List.of(NEIGHBOR, HUT) : List.of(HUT, NEIGHBOR));
    props.add(toViewer.y() > GROUND_Y * reach ? 0 : 2, GROUND);
    return props;
  }

  /** Adds all the props, with the world moved by a matrix. */
  static void addAll(Diorama view, Matrix4dc shownFromWorld) {
    for (Prop prop : ALL) {
      prop.add(view, new Matrix4d(shownFromWorld).mul(prop.worldFromObject));
    }
  }

  void add(Diorama view, Matrix4dc shownFromObject) {
    for (Part part : parts) {
      view.solid(part.mesh, shownFromObject, part.ink);
    }
  }

  /** What the rasterizer's clipper leaves of each triangle of a part, in clip space. */
  List<List<Vector4dc>> clipped(Part part, Matrix4dc clipFromWorld) {
    Matrix4d clipFromObject = new Matrix4d(clipFromWorld).mul(worldFromObject);
    List<Vector4d> corners = new ArrayList<>();
    for (int index : part.mesh.triangles().indices()) {
      Vector3d at =
          Vertices.load(part.mesh.vertices().data(), index * Vertices.STRIDE, new Vector3d());
      corners.add(clipFromObject.transform(new Vector4d(at.x, at.y, at.z, 1)));
    }
    Clipper clipper = new Clipper();
    List<List<Vector4dc>> polygons = new ArrayList<>();
    for (int at = 0; at < corners.size(); at += 3) {
      int count = clipper.clip(corners.get(at), corners.get(at + 1), corners.get(at + 2));
      List<Vector4dc> polygon = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        polygon.add(new Vector4d(clipper.corner(i)));
      }
      if (count >= 3) {
        polygons.add(polygon);
      }
    }
    return polygons;
  }

  /** Each word of {@code faces} is a face, and each of its digits the number of a vertex. */
  private static Part part(int rgb, List<Vector3dc> vertices, String faces) {
    MeshBuilder mesh = new MeshBuilder();
    for (String face : Names.split(faces, ' ')) {
      List<Vector3dc> corners = new ArrayList<>();
      for (int i = 0; i < face.length(); i++) {
        corners.add(vertices.get(face.charAt(i) - '0'));
      }
      mesh.face(corners);
    }
    return new Part(mesh.build(), Ink.of(rgb));
  }

  /** The light or the dark squares of a checkerboard. */
  private static Part tiles(int parity, int rgb) {
    MeshBuilder mesh = new MeshBuilder();
    double y = GROUND_Y;
    for (int row = 0; row < 4; row++) {
      for (int column = (row + parity) % 2; column < 4; column += 2) {
        double x = 2 * column - 4;
        double z = 2 - 2 * row;
        mesh.face(Points.inSpace(x, y, z, x + 2, y, z, x + 2, y, z - 2, x, y, z - 2));
      }
    }
    return new Part(mesh.build(), Ink.of(rgb));
  }
}
