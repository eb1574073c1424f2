package rasterscape.webgl;

import java.util.ArrayList;
import java.util.List;
import rasterscape.base.Resources;

/** Puts a shader's text together from the files in {@code shaders/}. */
final class ShaderSource {
  private static final String HEADER =
      "#version 300 es\nprecision highp float;\nprecision highp int;\nprecision highp sampler2D;\n";
  private static final String INCLUDE = "#include \"";

  private ShaderSource() {}

  /** The complete GLSL of a file, for a set of {@link Feature}s. */
  static String of(String file, double features) {
    StringBuilder glsl = new StringBuilder(HEADER).append(Feature.declarations(features));
    include(file, new ArrayList<>(), glsl);
    return glsl.toString();
  }

  /** GLSL has no {@code #include}. Ours puts each file in once, where it is first asked for. */
  private static void include(String file, List<String> included, StringBuilder glsl) {
    if (included.contains(file)) {
      return;
    }
    included.add(file);
    String text = Resources.text("shaders/" + file);
    int copied = 0;
    for (int at; (at = text.indexOf(INCLUDE, copied)) >= 0; ) {
      int nameEnd = text.indexOf('"', at + INCLUDE.length());
      glsl.append(text.substring(copied, at));
      include(text.substring(at + INCLUDE.length(), nameEnd), included, glsl);
      copied = nameEnd + 1;
    }
    glsl.append(text.substring(copied)).append('\n');
  }
}
