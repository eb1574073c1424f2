package rasterscape.scene;

/**
 * The whole GLSL of a vertex and a fragment shader.
 *
 * @param isExample whether both came with the product, and so are known to be harmless
 */
public record ShaderPair(String vertex, String fragment, boolean isExample) {
  /** The text of stage 0, the vertex shader, or of stage 1. */
  public String text(int stage) {
    return stage == 0 ? vertex : fragment;
  }
}
