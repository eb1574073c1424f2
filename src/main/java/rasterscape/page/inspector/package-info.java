/** The pixel inspector: a mark on the picture, a magnifier, and the trace as a worked solution. */
@NullMarked
package rasterscape.page.inspector;

import org.jspecify.annotations.NullMarked;
