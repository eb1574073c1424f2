package rasterscape.webgl;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLQuery;

/**
 * Tells when the GPU has done the work given to it so far, without waiting for it.
 *
 * <p>The marker is an empty query. Unlike a fence it can be used again, so frames make no objects.
 */
public final class GpuMarker {
  private final WebGL2RenderingContext gl;
  private final WebGLQuery query;
  private boolean placed;

  /** Makes a marker for a canvas that has a renderer already. */
  public GpuMarker(HTMLCanvasElement canvas) {
    gl = (WebGL2RenderingContext) canvas.getContext("webgl2");
    query = gl.createQuery();
  }

  /** Puts the marker behind all commands so far. */
  public void place() {
    gl.beginQuery(WebGL2RenderingContext.ANY_SAMPLES_PASSED, query);
    gl.endQuery(WebGL2RenderingContext.ANY_SAMPLES_PASSED);
    gl.flush();
    placed = true;
  }

  /** Whether the GPU has yet to reach the marker. The answer changes only between events. */
  public boolean isAhead() {
    return placed && isPending(gl, query);
  }

  /** A lost context answers null, and has nothing left to do. */
  @JSBody(
      params = {"gl", "query"},
      script = "return gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE) === false;")
  private static native boolean isPending(WebGL2RenderingContext gl, WebGLQuery query);
}
