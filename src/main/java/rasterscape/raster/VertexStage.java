package rasterscape.raster;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rasterscape.geometry.Corners;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Vertices;
import rasterscape.scene.Draw;
import rasterscape.scene.Pipeline;
import rasterscape.scene.Scene;
import rasterscape.shading.ShadedVertex;
import rasterscape.shading.VertexShader;

/** Runs the vertex shader over a draw, and keeps its results while the triangles are drawn. */
final class VertexStage {
  /** A shaded vertex, with what the fixed stages after the shader make of it. */
  static final class Result {
    final ShadedVertex shaded = new ShadedVertex();
    final Vector4d window = new Vector4d();
    int outcode;
  }

  private final Pipeline pipeline;
  private final Viewport viewport;
  private final VertexShader shader;
  private final Corners corners = new Corners();
  private final List<Result> results = new ArrayList<>();
  private int @Nullable [] indices;

  VertexStage(Scene scene, Viewport viewport) {
    this.pipeline = scene.pipeline();
    this.viewport = viewport;
    this.shader = new VertexShader(scene);
  }

  void run(Draw draw) {
    Mesh mesh = draw.mesh();
    shader.bind(draw);
    // Unlike a GPU, we know which triangle we are in, so only flat shading needs its own corners.
    if (pipeline.shading() == Pipeline.Shading.FLAT) {
      indices = null;
      shadeAll(
          mesh,
          corners.of(mesh, true),
          3 * mesh.triangles().count(),
          Corners.STRIDE,
          Corners.LIT_POINT);
    } else {
      indices = mesh.triangles().indices();
      shadeAll(mesh, mesh.vertices().data(), mesh.vertices().count(), Vertices.STRIDE, 0);
    }
  }

  /** Corner 0, 1 or 2 of a triangle of the last draw. */
  Result corner(int triangle, int corner) {
    return results.get(indices == null ? 3 * triangle + corner : indices[3 * triangle + corner]);
  }

  private void shadeAll(Mesh mesh, float[] buffer, int count, int stride, int litPoint) {
    while (results.size() < count) {
      results.add(new Result());
    }
    for (int i = 0; i < count; i++) {
      Result result = results.get(i);
      int vertex = indices == null ? mesh.triangles().indices()[i] : i;
      shader.shade(buffer, i * stride, i * stride + litPoint, vertex, result.shaded);
      result.outcode = Clipper.outcode(result.shaded.clip);
      viewport.project(result.shaded.clip, result.window);
    }
  }
}
