/** The lab on cameras: from the world to the window. */
@NullMarked
package rasterscape.lab.camera;

import org.jspecify.annotations.NullMarked;
