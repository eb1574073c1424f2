package rasterscape.scene;

/**
 * Says that a scene is ray traced. No later pane may overlap it.
 *
 * @param wipe the share of its width, from the left, that shows the rasterized picture instead
 */
public record Traced(Tracing tracing, double wipe) {}
