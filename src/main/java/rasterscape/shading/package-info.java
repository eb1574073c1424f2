/** The Java twins of the GLSL in {@code shaders/}: the same functions under the same names. */
@NullMarked
package rasterscape.shading;

import org.jspecify.annotations.NullMarked;
