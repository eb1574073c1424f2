package rasterscape.shading;

import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.geometry.Vertices;
import rasterscape.scene.Draw;
import rasterscape.scene.Scene;

/** The twin of {@code surface.vert}: takes a vertex to clip space, and may light it. */
public final class VertexShader {
  private final Scene scene;
  private final Lighting lighting;
  private final Matrix4d clipFromOffset;
  private final Matrix4d offsetFromObject = new Matrix4d();
  private final @Nullable Vector3dc toViewer;
  private Matrix3dc normalMatrix = new Matrix3d();
  private boolean lights;

  private double shininess;

  public VertexShader(Scene scene) {
    this.scene = scene;
    this.lighting = new Lighting(scene.environment().lights(), Notes.OFF);
    this.clipFromOffset = scene.clipFromOffset();
    this.toViewer = scene.camera().isParallel() ? scene.camera().toViewer() : null;
  }

  /** Sets the uniforms of a draw. */
  public void bind(Draw draw) {
    scene.offsetFromObject(draw, offsetFromObject);
    normalMatrix = draw.normalMatrix();
    lights = scene.pipeline().lightsVertices(draw.material());
    shininess = draw.material().shininess();
  }

  /** Shades the vertex that begins at {@code at} in a buffer, and is lit at {@code litAt}. */
  public void shade(float[] buffer, int at, int litAt, ShadedVertex out) {
    Vertices.load(buffer, at, out.position);
    offsetFromObject.transformPosition(out.position, out.offset);
    clipFromOffset.transform(out.clip.set(out.offset, 1));
    Lighting.unit(Vertices.load(buffer, at + Vertices.NORMAL, out.normal).mul(normalMatrix));
    if (lights) {
      offsetFromObject.transformPosition(Vertices.load(buffer, litAt, out.toEye));
      lighting.lightTerms(
          out.normal, Lighting.towardEye(out.toEye, toViewer, out.toEye), shininess, out.terms);
    }
  }
}
