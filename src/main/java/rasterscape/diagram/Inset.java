package rasterscape.diagram;

import rasterscape.image.Image;

/**
 * A raster image in a diagram. It lies under all shapes.
 *
 * @param smooth whether it is magnified by blending its pixels, and not into squares
 */
public record Inset(Image image, Rect box, boolean smooth) {}
