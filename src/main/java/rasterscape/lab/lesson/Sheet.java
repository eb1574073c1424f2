package rasterscape.lab.lesson;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import rasterscape.camera.Camera;
import rasterscape.diagram.Plot;
import rasterscape.diagram.Rect;
import rasterscape.scene.Material;
import rasterscape.scene.Paint;

/**
 * A flat view with y up, for showing textures as pictures. They are real triangles, so their pixels
 * explain themselves.
 *
 * @param plot draws over them, in the same units
 */
public record Sheet(Diorama view, Plot plot) {
  /** A sheet with these ranges in its middle. Like any diorama's, its area is a fixed share. */
  public static Sheet of(
      Board board, Rect area, double minX, double minY, double maxX, double maxY) {
    double halfHeight = Math.max(maxY - minY, (maxX - minX) * area.height() / area.width()) / 2;
    Vector3d center = new Vector3d((minX + maxX) / 2, (minY + maxY) / 2, 0);
    Vector3d eye = new Vector3d(center).add(0, 0, halfHeight);
    Camera faceOn =
        new Camera(eye, center, new Vector3d(0, 1, 0), 90, halfHeight / 2, 2 * halfHeight);
    return new Sheet(
        board.diorama(area, faceOn), board.diagram().plot(area, minX, minY, maxX, maxY));
  }

  /** Fills a rectangle with an unlit paint. Its uvs run from 0 to 1. */
  public void show(Paint paint, double minX, double minY, double maxX, double maxY) {
    Matrix4d place =
        new Matrix4d()
            .translate((minX + maxX) / 2, (minY + maxY) / 2, 0)
            .scale((maxX - minX) / 2, (maxY - minY) / 2, 1);
    view.add(Solids.SQUARE, place, Material.unlit(paint));
  }
}
