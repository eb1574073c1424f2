/** A pixel trace as a worked solution, as text and as JSON. */
@NullMarked
package rasterscape.explain;

import org.jspecify.annotations.NullMarked;
