/** The WebGL 2 renderer: the only package that calls GL. */
@NullMarked
package rasterscape.webgl;

import org.jspecify.annotations.NullMarked;
