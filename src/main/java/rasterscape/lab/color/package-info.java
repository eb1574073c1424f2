/** The color lab: from spectra to XYZ, and on to the spaces in which colors are named. */
@NullMarked
package rasterscape.lab.color;

import org.jspecify.annotations.NullMarked;
