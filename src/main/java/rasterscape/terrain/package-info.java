/** Height fields, the noise that makes them, and level of detail. */
@NullMarked
package rasterscape.terrain;

import org.jspecify.annotations.NullMarked;
