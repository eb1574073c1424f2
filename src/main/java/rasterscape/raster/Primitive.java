package rasterscape.raster;

import java.util.Objects;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rasterscape.scene.Draw;

/** The triangle that is on its way down the pipeline. The rasterizer reuses one for all of them. */
final class Primitive {
  final Interpolator interpolator = new Interpolator();

  /** The corners of what clipping left, in window space. Only set if it was clipped. */
  final Vector4d[] polygon = Clipper.vectors();

  int polygonSize;
  VertexStage.Result a = new VertexStage.Result();
  VertexStage.Result b = a;
  VertexStage.Result c = a;
  boolean culled;
  private @Nullable Draw draw;
  private int index;

  /** Takes a triangle's three vertices from the vertex stage. */
  void assemble(Draw owner, int triangle, VertexStage vertices) {
    draw = owner;
    index = triangle;
    a = vertices.corner(triangle, 0);
    b = vertices.corner(triangle, 1);
    c = vertices.corner(triangle, 2);
  }

  Draw draw() {
    return Objects.requireNonNull(draw);
  }

  /** Its number among all the triangles of the scene. */
  int number() {
    return draw().firstTriangle() + index;
  }
}
