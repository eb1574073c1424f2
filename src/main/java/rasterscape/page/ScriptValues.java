package rasterscape.page;

import java.util.LinkedHashMap;
import java.util.Map;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.file.File;
import rasterscape.base.BadInputException;

/** Reads the values that scripts pass, and makes those they get back. */
final class ScriptValues {
  private ScriptValues() {}

  /** An object's properties as the texts of settings. */
  static Map<String, String> texts(JSObject values) {
    if (!isObjectOrAbsent(values)) {
      throw new BadInputException("Settings are given as an object, like {fov: 60}.");
    }
    Map<String, String> texts = new LinkedHashMap<>();
    for (String name : names(values)) {
      texts.put(name, property(values, name));
    }
    return texts;
  }

  /** A property as text, or empty if there is none. Arrays get commas, as vectors are written. */
  @JSBody(
      params = {"values", "name"},
      script = "return values == null || values[name] == null ? '' : String(values[name]);")
  static native String property(JSObject values, String name);

  @JSBody(params = "value", script = "return String(value);")
  static native String text(JSObject value);

  /** The files in an array or a file list, or one file on its own. */
  @JSBody(
      params = "value",
      script =
          "return (value instanceof Blob ? [value] : Array.from(value || []))"
              + ".filter(function(file) { return file && file.arrayBuffer && file.name; });")
  static native JSArrayReader<File> files(JSObject value);

  /** Subpixel precision takes a probe to find, so it is looked up only when it is read. */
  @JSBody(
      params = {"frames", "triangles", "drawCalls", "progress", "bits"},
      script =
          "return Object.defineProperty("
              + "{frames: frames, triangles: triangles, drawCalls: drawCalls, progress: progress},"
              + "'subpixelBits', {get: bits, enumerable: true});")
  static native JSObject stats(
      int frames, int triangles, int drawCalls, double progress, Count bits);

  @JSBody(params = "json", script = "return JSON.parse(json);")
  static native JSObject parse(String json);

  /** Throws a plain JavaScript error at the calling script. */
  @JSBody(params = "message", script = "throw new Error(message);")
  static native void raise(String message);

  /** A JavaScript function that gives a whole number. */
  @JSFunctor
  interface Count extends JSObject {
    int get();
  }

  @JSBody(params = "value", script = "return value == null || typeof value === 'object';")
  private static native boolean isObjectOrAbsent(JSObject value);

  @JSBody(params = "values", script = "return Object.keys(values || {});")
  private static native String[] names(JSObject values);
}
