/** The lab on images as arrays of numbers. */
@NullMarked
package rasterscape.lab.image;

import org.jspecify.annotations.NullMarked;
