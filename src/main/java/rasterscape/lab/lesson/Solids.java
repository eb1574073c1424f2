package rasterscape.lab.lesson;

import rasterscape.geometry.Mesh;
import rasterscape.geometry.Shapes;

/** The meshes that lessons share. In a class of their own, they are made only on first use. */
public final class Solids {
  public static final Mesh CUBE = Shapes.cube();
  public static final Mesh SPHERE = Shapes.sphere(32);
  public static final Mesh CYLINDER = Shapes.cylinder(32);
  public static final Mesh CONE = Shapes.cone(24);

  /** Lines are rods with few sides. */
  static final Mesh ROD = Shapes.cylinder(6);

  private Solids() {}
}
