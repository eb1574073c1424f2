package rasterscape.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.base.Lists;

/** Closed solids that fill the cube from -1 to 1. The round ones stand along y. */
public final class Shapes {
  private Shapes() {}

  public static Mesh cube() {
    return prism(Points.flat(-1, -1, 1, -1, 1, 1, -1, 1));
  }

  /** A convex, counter-clockwise outline in x and y, drawn out from z = -1 to z = 1. */
  public static Mesh prism(List<Vector2dc> outline) {
    MeshBuilder mesh = new MeshBuilder();
    List<Vector3dc> front = Lists.map(outline, p -> new Vector3d(p.x(), p.y(), 1));
    List<Vector3dc> back = Lists.map(outline, p -> new Vector3d(p.x(), p.y(), -1));
    for (int i = 0; i < outline.size(); i++) {
      int next = (i + 1) % outline.size();
      mesh.face(List.of(front.get(i), back.get(i), back.get(next), front.get(next)));
    }
    Collections.reverse(back);
    return mesh.face(front).face(back).build();
  }

  /** A sphere of so many slices around y, and half as many from pole to pole. */
  public static Mesh sphere(int slices) {
    int stacks = Math.max(2, slices / 2);
    List<Vector4dc> profile = new ArrayList<>();
    for (int i = 0; i <= stacks; i++) {
      double radius = i % stacks == 0 ? 0 : Math.sin(Math.PI * i / stacks);
      double y = -Math.cos(Math.PI * i / stacks);
      profile.add(new Vector4d(radius, y, radius, y));
    }
    return lathe(slices, List.of(profile));
  }

  public static Mesh cylinder(int slices) {
    return lathe(slices, List.of(band(0, -1, 1, -1), band(1, -1, 1, 1), band(1, 1, 0, 1)));
  }

  /** A cone with its tip at y = 1. */
  public static Mesh cone(int slices) {
    return lathe(slices, List.of(band(0, -1, 1, -1), band(1, -1, 0, 1)));
  }

  /** A straight piece of a profile, from one radius and height to another. */
  private static List<Vector4dc> band(
      double fromRadius, double fromY, double toRadius, double toY) {
    Vector2d normal = new Vector2d(toY - fromY, fromRadius - toRadius).normalize();
    return List.of(
        new Vector4d(fromRadius, fromY, normal.x, normal.y),
        new Vector4d(toRadius, toY, normal.x, normal.y));
  }

  /**
   * Turns profiles about the y axis. Each point is a radius and a height, then the outward and
   * upward parts of its normal. The surface is smooth along a profile, and creased between two.
   */
  private static Mesh lathe(int slices, List<List<Vector4dc>> profiles) {
    MeshBuilder mesh = new MeshBuilder();
    for (List<Vector4dc> profile : profiles) {
      for (int ring = 0; ring < profile.size(); ring++) {
        Vector4dc p = profile.get(ring);
        for (int slice = 0; slice <= slices; slice++) {
          double sin = Math.sin(2 * Math.PI * (slice % slices) / slices);
          double cos = Math.cos(2 * Math.PI * (slice % slices) / slices);
          int here =
              mesh.vertex(
                  new Vector3d(p.x() * sin, p.y(), p.x() * cos),
                  new Vector3d(p.z() * sin, p.w(), p.z() * cos));
          int below = here - slices - 1;
          // Where a ring shrinks to a point, one of a quad's two triangles has no area.
          if (ring > 0 && slice > 0 && profile.get(ring - 1).x() > 0) {
            mesh.triangle(below - 1, below, here);
          }
          if (ring > 0 && slice > 0 && p.x() > 0) {
            mesh.triangle(below - 1, here, here - 1);
          }
        }
      }
    }
    return mesh.build();
  }
}
