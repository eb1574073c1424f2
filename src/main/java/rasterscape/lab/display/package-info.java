/** The lab on the way from a frame to the screen. */
@NullMarked
package rasterscape.lab.display;

import org.jspecify.annotations.NullMarked;
