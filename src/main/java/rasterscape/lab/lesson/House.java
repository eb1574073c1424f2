package rasterscape.lab.lesson;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import rasterscape.diagram.Ink;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Points;
import rasterscape.geometry.Shapes;

/**
 * A small house, from -1 to 1 in x and z and from 0 to 2 in y. No turn or mirror maps it onto
 * itself.
 */
public final class House {
  private static final Mesh ROOF = Shapes.prism(Points.flat(-1, 0, 1, 0, 0, 1));

  private House() {}

  /** Puts one in a diorama, with its door toward +z. */
  public static void add(Diorama view, Matrix4dc worldFromHouse) {
    part(view, Solids.CUBE, worldFromHouse, 0xf0e0c0, 0, 0.6, 0, 0.85, 0.6, 0.85);
    part(view, ROOF, worldFromHouse, 0xcf6a4c, 0, 1.2, 0, 1, 0.8, 1);
    part(view, Solids.CUBE, worldFromHouse, 0x4a76a8, -0.35, 0.42, 0.85, 0.22, 0.4, 0.04);
    part(view, Solids.CUBE, worldFromHouse, 0xa8d4ea, 0.38, 0.72, 0.85, 0.22, 0.2, 0.04);
    part(view, Solids.CUBE, worldFromHouse, 0x8a8078, 0.5, 1.7, -0.3, 0.14, 0.3, 0.14);
  }

  /** The numbers are the part's center, then its half sizes. */
  private static void part(Diorama view, Mesh mesh, Matrix4dc house, int rgb, double... n) {
    view.solid(
        mesh, new Matrix4d(house).translate(n[0], n[1], n[2]).scale(n[3], n[4], n[5]), Ink.of(rgb));
  }
}
