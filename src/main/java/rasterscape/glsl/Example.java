package rasterscape.glsl;

import rasterscape.base.Resources;
import rasterscape.scene.ShaderPair;
import rasterscape.settings.Names;

/** The shaders to start from, which are the files in {@code shaders/examples/}. */
public enum Example {
  BLINN_PHONG("Blinn-Phong"),
  TOON("Toon"),
  NORMALS("Normals"),
  WAVE("Wave"),
  BRICKS("Bricks");

  private final String title;

  Example(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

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
