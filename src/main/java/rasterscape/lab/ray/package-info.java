/** The ray lab. */
@NullMarked
package rasterscape.lab.ray;

import org.jspecify.annotations.NullMarked;
