/** Color spaces and transfer functions. */
@NullMarked
package rasterscape.color;

import org.jspecify.annotations.NullMarked;
