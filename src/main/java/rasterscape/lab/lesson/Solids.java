package rasterscape.lab.lesson;

import rasterscape.base.Memo;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Shapes;

/**
 * The meshes that lessons share. The round ones are made on first use, not when the page starts.
 */
public final class Solids {
  public static final Mesh CUBE = Shapes.cube();

  private static final Memo<Integer, Mesh> SPHERE = new Memo<>(Shapes::sphere);
  private static final Memo<Integer, Mesh> CYLINDER = new Memo<>(Shapes::cylinder);
  private static final Memo<Integer, Mesh> CONE = new Memo<>(Shapes::cone);
  private static final Memo<Integer, Mesh> ROD = new Memo<>(Shapes::cylinder);

  private Solids() {}

  public static Mesh sphere() {
    return SPHERE.get(32);
  }

  public static Mesh cylinder() {
    return CYLINDER.get(32);
  }

  public static Mesh cone() {
    return CONE.get(24);
  }

  /** A cylinder with few sides, for lines. */
  static Mesh rod() {
    return ROD.get(6);
  }
}
