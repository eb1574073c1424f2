/** The terrain lab: a landscape to fly over. */
@NullMarked
package rasterscape.lab.terrain;

import org.jspecify.annotations.NullMarked;
