package rasterscape.geometry;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import rasterscape.base.Lists;

/**
 * A flat face of a solid.
 *
 * @param corners counter-clockwise from outside, all in sight of the first
 */
public record Face(List<Vector3dc> corners, Vector3dc center, Vector3dc normal, Mesh mesh) {
  /**
   * The faces of a counter-clockwise outline that is drawn out from z = -1 to z = 1: the front, the
   * back, then the sides. The outline may be concave at its first corner.
   */
  public static List<Face> ofPrism(List<Vector2dc> outline) {
    List<Vector3dc> front = Lists.map(outline, p -> new Vector3d(p.x(), p.y(), 1));
    List<Vector3dc> back = Lists.map(outline, p -> new Vector3d(p.x(), p.y(), -1));
    List<Vector3dc> reversed = new ArrayList<>();
    List<Face> faces = new ArrayList<>();
    for (int i = outline.size() - 1; i >= 0; i--) {
      int next = (i + 1) % outline.size();
      reversed.add(back.get(next));
      faces.add(of(List.of(front.get(i), back.get(i), back.get(next), front.get(next))));
    }
    faces.add(0, of(reversed));
    faces.add(0, of(front));
    return faces;
  }

  /** (P − eye)·N: negative if the eye is on the outer side, so that this is a front face. */
  public double turnedFrom(Vector3dc eye) {
    return new Vector3d(corners.get(0)).sub(eye).dot(normal);
  }

  private static Face of(List<Vector3dc> corners) {
    // Halfway from the first corner to the far side: the mean of a concave face can lie outside it.
    Vector3d center = new Vector3d(corners.get(corners.size() / 2));
    center.lerp(corners.get((corners.size() + 1) / 2), 0.5).lerp(corners.get(0), 0.5);
    Vector3dc normal = MeshBuilder.faceNormal(corners.get(0), corners.get(1), corners.get(2));
    return new Face(corners, center, normal, new MeshBuilder().face(corners).build());
  }
}
