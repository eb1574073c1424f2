package rasterscape.shading;

import org.joml.Matrix3d;
import org.joml.Matrix4d;
import rasterscape.geometry.Vertices;
import rasterscape.scene.Draw;
import rasterscape.scene.Scene;

/** The twin of {@code surface.vert}: takes a vertex to clip space, and may light it. */
public final class VertexShader {
  private final Scene scene;
  private final Lighting lighting;
  private final Matrix4d clipFromOffset;
  private final Matrix4d offsetFromObject = new Matrix4d();
  private final Matrix3d normalMatrix = new Matrix3d();

  private double shininess;

  public VertexShader(Scene scene) {
    this.scene = scene;
    this.lighting = new Lighting(scene.environment().lights(), Notes.OFF);
    this.clipFromOffset = scene.clipFromOffset();
  }

  /** Sets the uniforms of a draw. */
  public void bind(Draw draw) {
    scene.offsetFromObject(draw, offsetFromObject);
    // The inverse transpose keeps normals square to a surface that is scaled unevenly.
    draw.worldFromObject().normal(normalMatrix);
    shininess = draw.material().shininess();
  }

  /** Shades the vertex that begins at {@code at} in a buffer, and is lit at {@code litAt}. */
  public void shade(float[] buffer, int at, int litAt, ShadedVertex out) {
    Vertices.load(buffer, at, out.position);
    offsetFromObject.transformPosition(out.position, out.offset);
    clipFromOffset.transform(out.clip.set(out.offset, 1));
    Vertices.load(buffer, at + Vertices.NORMAL, out.normal).mul(normalMatrix).normalize();
    if (scene.pipeline().lightsVertices()) {
      offsetFromObject.transformPosition(Vertices.load(buffer, litAt, out.toEye));
      lighting.lightTerms(out.normal, out.toEye.normalize(-1), shininess, out.terms);
    }
  }
}
