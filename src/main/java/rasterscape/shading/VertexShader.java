package rasterscape.shading;

import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.geometry.Vertices;
import rasterscape.image.TexCoord;
import rasterscape.scene.Draw;
import rasterscape.scene.Material;
import rasterscape.scene.Relief;
import rasterscape.scene.Scene;

/** The twin of {@code surface.vert}: takes a vertex to clip space, and may light it. */
public final class VertexShader {
  private final Scene scene;
  private final Lighting lighting;
  private final Texturing texturing = new Texturing(Notes.OFF);
  private final Matrix4d clipFromOffset;
  private final Matrix4d offsetFromObject = new Matrix4d();
  private final @Nullable Vector3dc toViewer;
  private final TexCoord uv = new TexCoord();
  private Matrix3dc normalMatrix = new Matrix3d();
  private Material material = Material.unlit(new Vector3d());
  private float[] details = new float[0];
  private boolean lights;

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
    material = draw.material();
    details = draw.mesh().vertices().details();
    lights = scene.pipeline().lightsVertices(material);
  }

  /**
   * Shades the vertex that begins at {@code at} in a buffer, and is lit at {@code litAt}.
   *
   * @param vertex its number in the draw's mesh, which has its details
   */
  public void shade(float[] buffer, int at, int litAt, int vertex, ShadedVertex out) {
    Vertices.load(buffer, at, out.position);
    Vertices.load(buffer, at + Vertices.NORMAL, out.normal);
    out.loadDetails(details, vertex);
    Relief relief = material.finish().relief();
    if (relief != null) {
      offsetFromObject.transformDirection(out.tangent);
      uv.uv.set(out.uv.x, out.uv.y);
      out.position.fma(texturing.displacement(relief, uv), out.normal);
    }
    offsetFromObject.transformPosition(out.position, out.offset);
    clipFromOffset.transform(out.clip.set(out.offset, 1));

    Lighting.unit(out.normal.mul(normalMatrix));
    if (lights) {
      offsetFromObject.transformPosition(Vertices.load(buffer, litAt, out.toEye));
      Lighting.towardEye(out.toEye, toViewer, out.toEye);
      // A vertex does not know which way its triangles face, so it goes by its normal.
      if (material.finish().twoSided() && out.normal.dot(out.toEye) < 0) {
        out.normal.negate();
      }
      lighting.lightTerms(out.normal, out.toEye, material, out.terms);
    }
  }
}
