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

/**
 * Shapes within the cube from -1 to 1, with normals, uvs and tangents. The round ones stand along
 * y.
 */
public final class Shapes {
  /** The radius of the torus's tube. Its middle lies so much nearer to the axis than 1. */
  public static final double TUBE = 0.3;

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

  public static Mesh torus(int slices) {
    int sides = Math.max(3, slices / 2);
    List<Vector4dc> profile = new ArrayList<>();
    for (int i = 0; i <= sides; i++) {
      double out = -Math.cos(2 * Math.PI * (i % sides) / sides);
      double up = -Math.sin(2 * Math.PI * (i % sides) / sides);
      profile.add(new Vector4d(1 - TUBE + TUBE * out, TUBE * up, out, up));
    }
    return lathe(slices, List.of(profile));
  }

  /** A trefoil knot that faces +z: a tube of so many sides, and eight times as many slices. */
  public static Mesh knot(int sides) {
    MeshBuilder mesh = new MeshBuilder();
    int slices = 8 * sides;
    for (int side = 0; side <= sides; side++) {
      double around = 2 * Math.PI * (side % sides) / sides;
      for (int slice = 0; slice <= slices; slice++) {
        double along = 2 * Math.PI * (slice % slices) / slices;
        Vector3d tangent = trefoil(along + 1e-4).sub(trefoil(along - 1e-4)).normalize();
        Vector3d across = new Vector3d(tangent.y, -tangent.x, 0).normalize();
        Vector3d normal = new Vector3d(across).cross(tangent).mul(Math.sin(around));
        normal.fma(Math.cos(around), across);
        Vector3d position = trefoil(along).fma(0.21, normal);
        mesh.vertex(position, normal, (double) slice / slices, (double) side / sides, tangent);
      }
    }
    return mesh.grid(slices, sides).build();
  }

  /** The square in the plane z = 0 that faces +z, with so many cells a side. */
  public static Mesh square(int cells) {
    MeshBuilder mesh = new MeshBuilder();
    for (double row = 0; row <= cells; row++) {
      for (double column = 0; column <= cells; column++) {
        Vector3d position = new Vector3d(2 * column / cells - 1, 2 * row / cells - 1, 0);
        mesh.vertex(
            position, new Vector3d(0, 0, 1), column / cells, row / cells, new Vector3d(1, 0, 0));
      }
    }
    return mesh.grid(cells, cells).build();
  }

  /** A curve on a torus: twice around its axis, and three times around its tube. */
  private static Vector3d trefoil(double angle) {
    double radius = 0.54 + 0.25 * Math.cos(3 * angle);
    return new Vector3d(
        radius * Math.sin(2 * angle), radius * Math.cos(2 * angle), 0.28 * Math.sin(3 * angle));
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
   * upward parts of its normal. The surface is smooth along a profile, and creased between two. Its
   * u runs around the axis from a seam at the back, and its v along the profiles.
   */
  private static Mesh lathe(int slices, List<List<Vector4dc>> profiles) {
    MeshBuilder mesh = new MeshBuilder();
    double whole = 0;
    for (List<Vector4dc> profile : profiles) {
      for (int ring = 0; ring < profile.size(); ring++) {
        whole += stepTo(profile, ring);
      }
    }
    double covered = 0;
    for (List<Vector4dc> profile : profiles) {
      for (int ring = 0; ring < profile.size(); ring++) {
        Vector4dc p = profile.get(ring);
        covered += stepTo(profile, ring);
        for (int slice = 0; slice <= slices; slice++) {
          double sin = -Math.sin(2 * Math.PI * (slice % slices) / slices);
          double cos = -Math.cos(2 * Math.PI * (slice % slices) / slices);
          int here =
              mesh.vertex(
                  new Vector3d(p.x() * sin, p.y(), p.x() * cos),
                  new Vector3d(p.z() * sin, p.w(), p.z() * cos),
                  (double) slice / slices,
                  covered / whole,
                  new Vector3d(cos, 0, -sin));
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

  /** How far a point of a profile lies from the one before it. */
  private static double stepTo(List<Vector4dc> profile, int ring) {
    Vector4dc from = profile.get(Math.max(ring - 1, 0));
    return Vector2d.length(profile.get(ring).x() - from.x(), profile.get(ring).y() - from.y());
  }
}
