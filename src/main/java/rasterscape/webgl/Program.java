package rasterscape.webgl;

import static org.teavm.jso.webgl.WebGLRenderingContext.FRAGMENT_SHADER;
import static org.teavm.jso.webgl.WebGLRenderingContext.LINK_STATUS;
import static org.teavm.jso.webgl.WebGLRenderingContext.VERTEX_SHADER;

import java.util.HashMap;
import java.util.Map;
import org.joml.Matrix3dc;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLProgram;
import org.teavm.jso.webgl.WebGLShader;
import org.teavm.jso.webgl.WebGLUniformLocation;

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
    this.gl = gl;
    this.program = gl.createProgram();
    this.vertexShader = attach(VERTEX_SHADER, ShaderSource.of(name + ".vert", features));
    this.fragmentShader = attach(FRAGMENT_SHADER, ShaderSource.of(name + ".frag", features));
    gl.linkProgram(program);
  }

  void use() {
    if (!checked && !gl.getProgramParameterb(program, LINK_STATUS) && !gl.isContextLost()) {
      throw new IllegalStateException(
          "A shader did not compile: "
              + gl.getShaderInfoLog(vertexShader)
              + gl.getShaderInfoLog(fragmentShader)
              + gl.getProgramInfoLog(program));
    }
    checked = true;
    gl.useProgram(program);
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
