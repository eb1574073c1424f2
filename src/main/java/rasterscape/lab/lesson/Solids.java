package rasterscape.lab.lesson;

import rasterscape.base.Memo;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Shapes;

/**
 * The meshes that lessons share. The round ones are made on first use, not when the page starts.
 */
public final class Solids {
  public static final Mesh CUBE = Shapes.cube();
  public static final Mesh SQUARE = Shapes.square(1);

  private static final Memo<Integer, Mesh> SPHERE = new Memo<>(Shapes::sphere);
  private static final Memo<Integer, Mesh> CYLINDER = new Memo<>(Shapes::cylinder);
  private static final Memo<Integer, Mesh> CONE = new Memo<>(Shapes::cone);
  private static final Memo<Integer, Mesh> ROD = new Memo<>(Shapes::cylinder);

  private static final Memo<Integer, Mesh> TORUS = new Memo<>(Shapes::torus);
  private static final Memo<Integer, Mesh> KNOT = new Memo<>(Shapes::knot);
  private static final Memo<Integer, Mesh> BALL = new Memo<>(Shapes::sphere);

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

  /** A sphere whose outline looks round even when it fills the picture. */
  public static Mesh ball() {
    return BALL.get(72);
  }

  public static Mesh torus() {
    return TORUS.get(64);
  }

  public static Mesh knot() {
    return KNOT.get(20);
  }

  /** A cylinder with few sides, for lines. */
  static Mesh rod() {
    return ROD.get(6);
  }
}
