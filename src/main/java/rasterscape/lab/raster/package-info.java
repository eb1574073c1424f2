/** The lab on rasterizing: from shapes to pixels. */
@NullMarked
package rasterscape.lab.raster;

import org.jspecify.annotations.NullMarked;
