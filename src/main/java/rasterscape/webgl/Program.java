package rasterscape.webgl;

import static org.teavm.jso.webgl.WebGLRenderingContext.FRAGMENT_SHADER;
import static org.teavm.jso.webgl.WebGLRenderingContext.LINK_STATUS;
import static org.teavm.jso.webgl.WebGLRenderingContext.VERTEX_SHADER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix3dc;
import org.joml.Matrix4dc;
import org.joml.Vector2dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLActiveInfo;
import org.teavm.jso.webgl.WebGLProgram;
import org.teavm.jso.webgl.WebGLShader;
import org.teavm.jso.webgl.WebGLUniformLocation;
import rasterscape.glsl.Offer;
import rasterscape.glsl.Problem;
import rasterscape.scene.ShaderPair;

/** A vertex and a fragment shader, linked. Setting a uniform that they do not use does nothing. */
final class Program {
  private final WebGL2RenderingContext gl;
  private final WebGLProgram program;
  private final WebGLShader vertexShader;
  private final WebGLShader fragmentShader;
  private final Map<String, Uniform> uniforms = new HashMap<>();
  private final float[] matrix4 = new float[16];
  private final float[] matrix3 = new float[9];
  private boolean checked;

  private record Uniform(@Nullable WebGLUniformLocation location) {}

  /** Starts to compile {@code name.vert} and {@code name.frag}, without waiting for the result. */
  Program(WebGL2RenderingContext gl, String name, double features) {
    this(
        gl,
        ShaderSource.of(name + ".vert", features),
        ShaderSource.of(name + ".frag", features),
        List.of());
  }

  /** Likewise for whole texts, whose inputs are found by their names. */
  Program(WebGL2RenderingContext gl, String vertex, String fragment, List<Offer> offers) {
    this.gl = gl;
    this.program = gl.createProgram();
    this.vertexShader = attach(VERTEX_SHADER, vertex);
    this.fragmentShader = attach(FRAGMENT_SHADER, fragment);
    for (Offer offer : offers) {
      if (offer.location() >= 0) {
        gl.bindAttribLocation(program, offer.location(), offer.name());
      }
    }
    gl.linkProgram(program);
  }

  void use() {
    if (!checked && !isLinked()) {
      throw new IllegalStateException(
          "A shader did not compile: "
              + gl.getShaderInfoLog(vertexShader)
              + gl.getShaderInfoLog(fragmentShader)
              + gl.getProgramInfoLog(program));
    }
    checked = true;
    gl.useProgram(program);
  }

  /** Waits for the compiler. A lost context finds no fault. */
  boolean isLinked() {
    return gl.getProgramParameterb(program, LINK_STATUS) || gl.isContextLost();
  }

  /** Why these texts did not link. Never empty, even if the driver gives no reason. */
  List<Problem> errors(ShaderPair pair) {
    List<Problem> errors = Problem.ofCompiler(0, "" + gl.getShaderInfoLog(vertexShader));
    errors.addAll(Problem.ofCompiler(1, "" + gl.getShaderInfoLog(fragmentShader)));
    if (errors.isEmpty()) {
      errors.addAll(Problem.ofLinker(pair, "" + gl.getProgramInfoLog(program)));
    }
    return errors.isEmpty() ? List.of(new Problem(1, 0, "The shaders do not link.")) : errors;
  }

  /** The inputs that it reads, or else the uniforms. */
  List<WebGLActiveInfo> active(boolean inputs) {
    List<WebGLActiveInfo> active = new ArrayList<>();
    int kind =
        inputs ? WebGL2RenderingContext.ACTIVE_ATTRIBUTES : WebGL2RenderingContext.ACTIVE_UNIFORMS;
    for (int i = 0; i < gl.getProgramParameteri(program, kind); i++) {
      active.add(inputs ? gl.getActiveAttrib(program, i) : gl.getActiveUniform(program, i));
    }
    return active;
  }

  /** Tries a draw of no vertices, since WebGL makes some of its checks only then. */
  boolean canDraw() {
    use();
    gl.drawArrays(WebGL2RenderingContext.TRIANGLES, 0, 0);
    return gl.getError() != WebGL2RenderingContext.INVALID_OPERATION;
  }

  void delete() {
    gl.deleteProgram(program);
    gl.deleteShader(vertexShader);
    gl.deleteShader(fragmentShader);
  }

  boolean uses(String name) {
    return location(name) != null;
  }

  void setInt(String name, int value) {
    if (uses(name)) {
      gl.uniform1i(location(name), value);
    }
  }

  void set(String name, double value) {
    if (uses(name)) {
      gl.uniform1f(location(name), (float) value);
    }
  }

  void set(String name, Vector2dc value) {
    if (uses(name)) {
      gl.uniform2f(location(name), (float) value.x(), (float) value.y());
    }
  }

  void set(String name, Vector3dc value) {
    if (uses(name)) {
      gl.uniform3f(location(name), (float) value.x(), (float) value.y(), (float) value.z());
    }
  }

  void set(String name, double x, double y, double z, double w) {
    if (uses(name)) {
      gl.uniform4f(location(name), (float) x, (float) y, (float) z, (float) w);
    }
  }

  void set(String name, Matrix3dc value) {
    if (uses(name)) {
      gl.uniformMatrix3fv(location(name), false, Float32Array.fromJavaArray(value.get(matrix3)));
    }
  }

  void set(String name, Matrix4dc value) {
    if (uses(name)) {
      gl.uniformMatrix4fv(location(name), false, Float32Array.fromJavaArray(value.get(matrix4)));
    }
  }

  private @Nullable WebGLUniformLocation location(String name) {
    Uniform uniform = uniforms.get(name);
    if (uniform == null) {
      uniform = new Uniform(gl.getUniformLocation(program, name));
      CallRecorder.label(uniform.location(), name);
      uniforms.put(name, uniform);
    }
    return uniform.location();
  }

  private WebGLShader attach(int kind, String source) {
    WebGLShader shader = gl.createShader(kind);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    return shader;
  }
}
