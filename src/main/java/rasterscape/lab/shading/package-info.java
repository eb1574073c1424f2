/** The shading lab. */
@NullMarked
package rasterscape.lab.shading;

import org.jspecify.annotations.NullMarked;
