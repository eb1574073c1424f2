/** The ray tracer. It draws the same scenes as the rasterizers, and what they cannot. */
@NullMarked
package rasterscape.ray;

import org.jspecify.annotations.NullMarked;
