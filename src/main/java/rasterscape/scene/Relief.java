package rasterscape.scene;

/**
 * Bumps that are finer than the mesh.
 *
 * @param map linear and mipmapped. Red, green and blue hold a normal in tangent space, where z
 *     points out of the surface, and alpha holds a height
 * @param strength the factor on the normal's slopes
 * @param displacement how far height 1 lies above height 0, along the normal in object space.
 *     Height 0.5 stays in place
 */
public record Relief(TextureMap map, double strength, double displacement) {}
