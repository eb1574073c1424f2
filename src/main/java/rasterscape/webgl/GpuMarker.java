package rasterscape.webgl;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLSync;

/** Tells when the GPU has done the work given to it so far, without waiting for it. */
public final class GpuMarker {
  private final WebGL2RenderingContext gl;
  private @Nullable WebGLSync fence;

  /** Puts a marker behind all commands so far, for a canvas that has a renderer. */
  public GpuMarker(HTMLCanvasElement canvas) {
    gl = (WebGL2RenderingContext) canvas.getContext("webgl2");
    fence = gl.fenceSync(WebGL2RenderingContext.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
  }

  /** Whether the GPU has yet to reach the marker. The answer changes only between events. */
  public boolean isAhead() {
    if (fence != null && !isPending(gl, fence)) {
      gl.deleteSync(fence);
      fence = null;
    }
    return fence != null;
  }

  /** A lost context answers null, and has nothing left to do. */
  @JSBody(
      params = {"gl", "fence"},
      script = "return gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED;")
  private static native boolean isPending(WebGL2RenderingContext gl, WebGLSync fence);
}
