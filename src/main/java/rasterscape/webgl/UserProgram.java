package rasterscape.webgl;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix3dc;
import org.joml.Matrix4dc;
import org.joml.Vector2dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLActiveInfo;
import rasterscape.glsl.Offer;
import rasterscape.glsl.Problem;
import rasterscape.glsl.ShaderSession;
import rasterscape.image.Texture;
import rasterscape.image.TextureFilter;
import rasterscape.scene.Draw;
import rasterscape.scene.Scene;
import rasterscape.scene.ShaderPair;
import rasterscape.scene.UserShader;
import rasterscape.settings.Names;

/** Compiles the editor's shaders as far as their session allows, and draws with them. */
final class UserProgram {
  /** The types that GL numbers from FLOAT_VEC2 on, as far as any are on offer. */
  private static final List<String> TYPES =
      Names.split("vec2,vec3,vec4,,,,,,,,,mat3,mat4,,sampler2D", ',');

  private final WebGL2RenderingContext gl;
  private final ShaderSession session;
  private final GpuMeshes meshes;
  private final GpuTextures textures;
  private @Nullable Program program;
  private @Nullable ShaderPair linked;

  UserProgram(
      WebGL2RenderingContext gl, ShaderSession session, GpuMeshes meshes, GpuTextures textures) {
    this.gl = gl;
    this.session = session;
    this.meshes = meshes;
    this.textures = textures;
    session.noteNewContext();
  }

  /** Makes a scene's draws, and tells whether it has. If not, the built-in shaders have to. */
  boolean draw(Scene scene) {
    UserShader shader = scene.pipeline().userShader();
    if (shader == null) {
      return false;
    }
    ShaderPair pair = session.choose(shader.pair(), this::compile);
    if (pair != null && !pair.equals(linked)) {
      compile(pair); // It last worked on a context that is gone.
    }
    Program ready = pair != null && pair.equals(linked) ? program : null;
    if (ready != null) {
      ready.use();
      // The page would show through whatever alpha a shader leaves.
      gl.colorMask(true, true, true, false);
      gl.vertexAttrib3f(Offer.COLOR_LOCATION, 1, 1, 1); // For a mesh without colors.
      meshes.beginDraws();
      for (Draw draw : scene.draws()) {
        setUniforms(ready, scene, draw, shader);
        meshes.drawIndexed(draw.mesh());
      }
      meshes.endDraws();
      gl.colorMask(true, true, true, true);
    }
    if (session.allows(shader.pair())) {
      GpuMarker marker = new GpuMarker(gl.getCanvas());
      session.noteRun(() -> !marker.isAhead() && !gl.isContextLost());
    }
    return ready != null;
  }

  private void setUniforms(Program ready, Scene scene, Draw draw, UserShader shader) {
    for (Offer offer : Offer.ALL) {
      String name = offer.name();
      Object value = offer.value() == null ? null : offer.value().of(scene, draw, shader);
      if (value instanceof Double number) {
        ready.set(name, number);
      } else if (value instanceof Vector2dc vector) {
        ready.set(name, vector);
      } else if (value instanceof Vector3dc vector) {
        ready.set(name, vector);
      } else if (value instanceof Matrix3dc matrix) {
        ready.set(name, matrix);
      } else if (value instanceof Matrix4dc matrix) {
        ready.set(name, matrix);
      } else if (value instanceof Texture texture) {
        // A sampler reads unit 0 unless it is told otherwise.
        textures.bind(0, texture, TextureFilter.TRILINEAR, texture.wrap(), 1);
      }
    }
  }

  /** A pair without problems takes the place of the last one. */
  private List<Problem> compile(ShaderPair pair) {
    Program fresh = new Program(gl, pair.vertex(), pair.fragment(), Offer.ALL);
    List<Problem> problems = fresh.isLinked() ? misuses(fresh, pair) : fresh.errors(pair);
    Program spare = problems.isEmpty() ? program : fresh;
    if (problems.isEmpty()) {
      program = fresh;
      linked = pair;
    }
    if (spare != null) {
      spare.delete();
    }
    return problems;
  }

  /** What a compiler lets pass, but would draw nothing or read zeros. */
  private List<Problem> misuses(Program fresh, ShaderPair pair) {
    List<Problem> problems = new ArrayList<>();
    for (boolean isInput : new boolean[] {true, false}) {
      for (WebGLActiveInfo used : fresh.active(isInput)) {
        String misuse = misuse(used.getName(), used.getType(), isInput);
        if (!misuse.isEmpty()) {
          problems.add(Problem.about(used.getName(), pair, misuse));
        }
      }
    }
    if (problems.isEmpty() && !fresh.canDraw()) {
      problems.add(new Problem(1, 0, "WebGL cannot draw with this. Does it write to an out vec4?"));
    }
    return problems;
  }

  private static String misuse(String name, int typeCode, boolean isInput) {
    int index = typeCode - WebGL2RenderingContext.FLOAT_VEC2;
    String type =
        typeCode == WebGL2RenderingContext.FLOAT
            ? "float"
            : index >= 0 && index < TYPES.size() ? TYPES.get(index) : "";
    for (Offer offer : Offer.ALL) {
      if (offer.name().equals(name)) {
        // GL cuts or pads an input to any size of vector.
        boolean fits =
            isInput == (offer.value() == null)
                && (isInput ? type.startsWith("vec") : type.equals(offer.type()));
        return fits ? "" : "Declare it as " + offer.declaration() + ".";
      }
    }
    return name.startsWith("gl_") ? "" : name + " is not among the inputs and uniforms on offer.";
  }
}
