package rasterscape.webgl;

import static org.teavm.jso.webgl.WebGLRenderingContext.ARRAY_BUFFER;
import static org.teavm.jso.webgl.WebGLRenderingContext.ELEMENT_ARRAY_BUFFER;
import static org.teavm.jso.webgl.WebGLRenderingContext.FLOAT;
import static org.teavm.jso.webgl.WebGLRenderingContext.STATIC_DRAW;
import static org.teavm.jso.webgl.WebGLRenderingContext.TRIANGLES;
import static org.teavm.jso.webgl.WebGLRenderingContext.UNSIGNED_INT;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Int32Array;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLBuffer;
import rasterscape.geometry.Corners;
import rasterscape.geometry.Mesh;
import rasterscape.geometry.Triangles;
import rasterscape.geometry.Vertices;

/** Copies meshes into GL buffers when they are new or have changed, and draws them. */
final class GpuMeshes {
  private static final int ATTRIBUTES = 3;

  /** Past this many bytes in a frame, the rest of its meshes take turns in one buffer. */
  private static final double FRAME_BUDGET = 512e6;

  private final WebGL2RenderingContext gl;
  private final GpuCache<WebGLBuffer> buffers;
  private final Corners corners = new Corners();
  private final Object overflow = new Object();
  private boolean readsDetails;

  /** What a buffer of corners was made from, beside its vertices. */
  private record CornerLayout(Triangles triangles, boolean flat) {}

  GpuMeshes(WebGL2RenderingContext gl) {
    this.gl = gl;
    this.buffers = new GpuCache<>(() -> gl.createBuffer(), buffer -> gl.deleteBuffer(buffer));
  }

  void beginDraws() {
    for (int attribute = 0; attribute < ATTRIBUTES; attribute++) {
      gl.enableVertexAttribArray(attribute);
    }
  }

  /** Draws shared vertices through an index buffer. */
  void drawIndexed(Mesh mesh) {
    float[] data = mesh.vertices().data();
    if (bindVertices(mesh.vertices(), null, data.length)) {
      gl.bufferData(ARRAY_BUFFER, Float32Array.fromJavaArray(data), STATIC_DRAW);
    }
    pointAttributes(Vertices.STRIDE, 0);
    bindDetails(mesh, false);

    int[] indices = mesh.triangles().indices();
    GpuCache.Entry<WebGLBuffer> entry =
        buffers.use(mesh.triangles(), Integer.BYTES * indices.length);
    gl.bindBuffer(ELEMENT_ARRAY_BUFFER, entry.handle);
    if (entry.version < 0) {
      gl.bufferData(ELEMENT_ARRAY_BUFFER, Int32Array.fromJavaArray(indices), STATIC_DRAW);
      entry.version = 0;
    }
    gl.drawElements(TRIANGLES, indices.length, UNSIGNED_INT, 0);
  }

  /** Draws three vertices of its own for each triangle; see {@link Corners}. */
  void drawCorners(Mesh mesh, boolean flat) {
    int count = 3 * mesh.triangles().count();
    int floats = count * Corners.STRIDE;
    if (bindVertices(mesh.vertices(), new CornerLayout(mesh.triangles(), flat), floats)) {
      Float32Array all = Float32Array.fromJavaArray(corners.of(mesh, flat));
      gl.bufferData(ARRAY_BUFFER, new Float32Array(all.getBuffer(), 0, floats), STATIC_DRAW);
    }
    pointAttributes(Corners.STRIDE, Corners.LIT_POINT);
    bindDetails(mesh, true);
    gl.drawArrays(TRIANGLES, 0, count);
  }

  void endDraws() {
    readDetails(false);
    for (int attribute = 0; attribute < ATTRIBUTES; attribute++) {
      gl.disableVertexAttribArray(attribute);
    }
  }

  void endFrame() {
    buffers.endFrame();
  }

  /** Binds the buffer for some vertices, and returns whether the caller has to fill it. */
  private boolean bindVertices(Vertices vertices, @Nullable CornerLayout layout, int floats) {
    boolean overBudget = buffers.bytesInFrame() > FRAME_BUDGET;
    GpuCache.Entry<WebGLBuffer> entry =
        overBudget
            ? buffers.use(overflow, 0)
            : buffers.use(vertices, (double) Float.BYTES * floats);
    boolean stale =
        overBudget || entry.version != vertices.version() || !Objects.equals(entry.variant, layout);
    entry.version = vertices.version();
    entry.variant = layout;
    gl.bindBuffer(ARRAY_BUFFER, entry.handle);
    return stale;
  }

  /** Tells GL where the inputs of {@code surface.vert} are. Arguments are in floats. */
  private void pointAttributes(int stride, int litPoint) {
    gl.vertexAttribPointer(0, 3, FLOAT, false, stride * Float.BYTES, 0);
    gl.vertexAttribPointer(1, 3, FLOAT, false, stride * Float.BYTES, Vertices.NORMAL * Float.BYTES);
    gl.vertexAttribPointer(2, 3, FLOAT, false, stride * Float.BYTES, litPoint * Float.BYTES);
  }

  /** Does the same for the second buffer, of uvs, tangents and colors, if the mesh has one. */
  private void bindDetails(Mesh mesh, boolean ofCorners) {
    float[] details = mesh.vertices().details();
    readDetails(details.length > 0);
    if (!readsDetails) {
      return;
    }
    int stride = Vertices.DETAIL_STRIDE * Float.BYTES;
    double count = ofCorners ? mesh.triangles().indices().length : mesh.vertices().count();
    GpuCache.Entry<WebGLBuffer> entry = buffers.use(details, count * stride);
    Triangles layout = ofCorners ? mesh.triangles() : null;
    gl.bindBuffer(ARRAY_BUFFER, entry.handle);
    if (entry.version != mesh.vertices().version() || !Objects.equals(entry.variant, layout)) {
      entry.version = mesh.vertices().version();
      entry.variant = layout;
      float[] data = ofCorners ? Corners.detailsOf(mesh) : details;
      gl.bufferData(ARRAY_BUFFER, Float32Array.fromJavaArray(data), STATIC_DRAW);
    }
    gl.vertexAttribPointer(3, 2, FLOAT, false, stride, Vertices.UV * Float.BYTES);
    gl.vertexAttribPointer(4, 4, FLOAT, false, stride, Vertices.TANGENT * Float.BYTES);
    gl.vertexAttribPointer(5, 3, FLOAT, false, stride, Vertices.COLOR * Float.BYTES);
  }

  private void readDetails(boolean on) {
    for (int attribute = 3; on != readsDetails && attribute < 6; attribute++) {
      if (on) {
        gl.enableVertexAttribArray(attribute);
      } else {
        gl.disableVertexAttribArray(attribute);
      }
    }
    readsDetails = on;
  }
}
