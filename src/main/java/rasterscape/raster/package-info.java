/** The software rasterizer: the whole pipeline in plain Java. */
@NullMarked
package rasterscape.raster;

import org.jspecify.annotations.NullMarked;
