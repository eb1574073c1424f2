/** Meshes and their bounds. */
@NullMarked
package rasterscape.geometry;

import org.jspecify.annotations.NullMarked;
