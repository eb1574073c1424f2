package rasterscape.glsl;

import rasterscape.base.Resources;
import rasterscape.scene.ShaderPair;
import rasterscape.settings.Names;

/** The shaders to start from, which are the files in {@code shaders/examples/}. */
public enum Example {
  BLINN_PHONG,
  TOON,
  NORMALS,
  WAVE,
  BRICKS;

  public ShaderPair pair() {
    return new ShaderPair(
        text(this == WAVE ? "wave.vert" : "plain.vert"),
        text(Names.normalize((this == WAVE ? NORMALS : this).name()) + ".frag"),
        true);
  }

  private static String text(String file) {
    return Resources.text("shaders/examples/" + file);
  }
}
