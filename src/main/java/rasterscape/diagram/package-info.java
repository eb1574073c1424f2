/** Two-dimensional figures, and the SVG that the page and the command line both make of them. */
@NullMarked
package rasterscape.diagram;

import org.jspecify.annotations.NullMarked;
