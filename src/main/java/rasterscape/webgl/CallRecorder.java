package rasterscape.webgl;

import static org.teavm.jso.webgl.WebGLRenderingContext.COLOR_BUFFER_BIT;
import static org.teavm.jso.webgl.WebGLRenderingContext.DEPTH_BUFFER_BIT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import rasterscape.base.Decimals;
import rasterscape.lab.GlCalls;

/** Stands between a context and its callers for a while, and notes every call that passes. */
final class CallRecorder {
  /** A number does not tell whether it is a constant. These are the arguments that are, from 0. */
  private static final String CONSTANTS =
      " activeTexture:0 bindBuffer:0 bindFramebuffer:0 bindRenderbuffer:0 bindTexture:0"
          + " blitFramebuffer:89 bufferData:02 clear:0 createShader:0 depthFunc:0 disable:0"
          + " drawArrays:0 drawElements:02 enable:0 frontFace:0 getParameter:0"
          + " getProgramParameter:1"
          + " renderbufferStorageMultisample:02 samplerParameteri:12 texParameteri:012"
          + " texStorage2D:02 texImage2D:0267 texImage3D:0278 texSubImage2D:067"
          + " vertexAttribPointer:2 ";

  private final WebGL2RenderingContext gl;
  private final Map<Integer, String> constantNames = new HashMap<>();

  @JSFunctor
  private interface Listener extends JSObject {
    void called(String function, JSArray<JSObject> arguments);
  }

  /** Its arguments become text only if they are shown. */
  private final class Recorded implements GlCalls.Call {
    private final String function;
    private final JSArray<JSObject> values;

    Recorded(String function, JSArray<JSObject> values) {
      this.function = function;
      this.values = values;
    }

    @Override
    public String function() {
      return function;
    }

    @Override
    public String arguments() {
      int entry = CONSTANTS.indexOf(" " + function + ":") + 1;
      String constants =
          entry == 0
              ? ""
              : CONSTANTS.substring(entry + function.length(), CONSTANTS.indexOf(' ', entry));
      List<String> texts = new ArrayList<>();
      for (int i = 0; i < values.getLength(); i++) {
        String text = describe(values.get(i));
        texts.add(constants.indexOf('0' + i) < 0 ? text : constant((int) Decimals.parse(text)));
      }
      return String.join(", ", texts);
    }
  }

  CallRecorder(WebGL2RenderingContext gl) {
    this.gl = gl;
    constantNames.put(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT, "COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT");
  }

  /** The calls that some work makes. Before and after it, the context is untouched. */
  List<GlCalls.Call> record(Runnable work) {
    List<GlCalls.Call> calls = new ArrayList<>();
    intercept(gl, (function, arguments) -> calls.add(new Recorded(function, arguments)));
    try {
      work.run();
    } finally {
      release(gl);
    }
    return calls;
  }

  private String constant(int value) {
    return constantNames.computeIfAbsent(value, key -> nameOf(gl, key));
  }

  /** Gives a GL object the name that it has in a list of calls. */
  @JSBody(
      params = {"object", "name"},
      script = "if (object) object.label = name;")
  static native void label(@Nullable JSObject object, String name);

  /** Functions of the context's own hide those of its prototype, until they are deleted. */
  @JSBody(
      params = {"gl", "listener"},
      script =
          "var real = Object.getPrototypeOf(gl);"
              + "Object.keys(real).forEach(function(name) {"
              + "  if (typeof gl[name] === 'function') gl[name] = function() {"
              + "    listener(name, Array.from(arguments));"
              + "    return real[name].apply(gl, arguments);"
              + "  };"
              + "});")
  private static native void intercept(WebGL2RenderingContext gl, Listener listener);

  @JSBody(params = "gl", script = "Object.keys(gl).forEach(function(name) { delete gl[name]; });")
  private static native void release(WebGL2RenderingContext gl);

  @JSBody(
      params = {"gl", "value"},
      script =
          "for (var name in gl) if (name < 'a' && gl[name] === value) return name;"
              + "return '' + value;")
  private static native String nameOf(WebGL2RenderingContext gl, int value);

  /** Arrays and shaders' texts go by their length, and GL objects by their label or their kind. */
  @JSBody(
      params = "value",
      script =
          "if (typeof value === 'number') return '' + +value.toFixed(3);"
              + "if (typeof value === 'string')"
              + "  return value.length > 40 ? 'String(' + value.length + ')' : '\"' + value + '\"';"
              + "if (!value || value === true) return '' + value;"
              + "return value.label"
              + "    || value.constructor.name + (value.length ? '(' + value.length + ')' : '');")
  private static native String describe(JSObject value);
}
