package rasterscape.scene;

/**
 * Shaders from the editor, which a GPU runs in place of the built-in ones.
 *
 * @param seconds the time that they are told
 * @param knobA from 0 to 1, to mean whatever they like; so is {@code knobB}
 */
public record UserShader(ShaderPair pair, double seconds, double knobA, double knobB) {
  /** What has to be said wherever the rasterizer's picture stands for the GPU's. */
  public static final String NOT_IN_SOFTWARE =
      "The software rasterizer cannot run GLSL, so it draws the built-in material in place of the"
          + " editor's shaders.";
}
