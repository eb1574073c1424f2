package rasterscape.lab.display;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector4d;
import rasterscape.camera.Camera;
import rasterscape.camera.Ray;
import rasterscape.diagram.Ink;
import rasterscape.lab.lesson.Diorama;
import rasterscape.lab.lesson.Solids;
import rasterscape.raster.Pass;
import rasterscape.scene.Environment;
import rasterscape.scene.Material;
import rasterscape.scene.Scene;

/** Two solids, a floor and a mirror in it, as the four passes of one frame. */
final class MirrorPasses {
  static final int COLUMNS = 96;
  static final int ROWS = 72;
  static final Camera CAMERA =
      new Camera(new Vector3d(0, 3, 6), new Vector3d(0, 0.25, 0), new Vector3d(0, 1, 0), 36, 3, 14);

  private MirrorPasses() {}

  /**
   * The passes, in the order of drawing.
   *
   * @param mirror the x and z of its center
   * @param masked whether the last two passes heed the stencil
   */
  static List<Pass> of(Vector2dc mirror, boolean masked) {

    Matrix4d glass = new Matrix4d().translate(mirror.x(), 0, mirror.y()).rotateY(0.5);
    return List.of(
        new Pass(solids(1), Pass.Test.ALWAYS, 0, false, true),
        // The reflection lies behind the mirror, whose depth would hide it.
        new Pass(flat(glass.scale(1.3), 0x5d8fb8), Pass.Test.ALWAYS, 1, true, false),
        new Pass(solids(-1), masked ? Pass.Test.EQUAL : Pass.Test.ALWAYS, 1, false, true),
        new Pass(
            flat(new Matrix4d().scale(3), 0xb9a17e),
            masked ? Pass.Test.NOT_EQUAL : Pass.Test.ALWAYS,
            1,
            false,
            true));
  }

  /** Where a point of the floor is in the frame, in pixels from the top left. */
  static Vector2d pixelOf(Vector2dc floor) {
    Matrix4d clipFromWorld =
        CAMERA.clipFromView((double) COLUMNS / ROWS).mul(CAMERA.viewFromWorld());
    Vector4d clip = clipFromWorld.transform(new Vector4d(floor.x(), 0, floor.y(), 1));
    return new Vector2d(COLUMNS * (1 + clip.x / clip.w) / 2, ROWS * (1 - clip.y / clip.w) / 2);
  }

  /** The point of the floor's plane at a place in the frame. The horizon is above the frame. */
  static Vector2d floorAt(Vector2dc pixel) {
    Ray ray = CAMERA.rayThrough(pixel.x(), pixel.y(), COLUMNS, ROWS);
    Vector3d hit =
        new Vector3d(ray.origin()).fma(-ray.origin().y() / ray.direction().y(), ray.direction());
    return new Vector2d(hit.x, hit.z);
  }

  /** The solids and their light: as they are if {@code up} is 1, and reflected if it is −1. */
  private static Scene solids(double up) {
    Diorama world = blank();
    // The mirror is tinted, and gives back only a part of the light.
    Vector3d tint = up > 0 ? new Vector3d(1) : new Vector3d(0.3, 0.45, 0.7);
    Vector3d ambient = new Vector3d(tint).mul(0.3);
    world.setLights(
        new Environment.Lights(
            new Vector3d(-0.48, 0.64 * up, 0.6), tint.mul(0.7), ambient, ambient));
    // Both solids are symmetric in z. Flipping that too keeps their faces counter-clockwise.
    Matrix4d cube =
        new Matrix4d().translate(-0.9, 0.8 * up, 0).rotateY(0.9).scale(0.55, 0.55 * up, 0.55 * up);
    Matrix4d cone = new Matrix4d().translate(0.9, 0.95 * up, 0.2).scale(0.6, 0.8 * up, 0.6 * up);
    world.solid(Solids.CUBE, cube, Ink.of(0xf07860));
    world.solid(Solids.cone(), cone, Ink.of(0x60c880));
    return world.scene(COLUMNS, ROWS);
  }

  /** A square of one color in the plane y = 0. */
  private static Scene flat(Matrix4d worldFromLevel, int rgb) {
    Diorama world = blank();
    world.add(
        Solids.SQUARE,
        worldFromLevel.rotateX(-Math.PI / 2),
        Material.unlit(world.color(Ink.of(rgb))));
    return world.scene(COLUMNS, ROWS);
  }

  private static Diorama blank() {
    Diorama world = Diorama.alone(CAMERA);
    world.setPipeline(world.pipeline().withCull(true).withAntialias(false));
    world.setBackdrop(Ink.of(0xdcecf5));
    return world;
  }
}
