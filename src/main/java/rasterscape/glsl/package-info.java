/** A learner's own shaders: examples, what they are offered, their colors and their errors. */
@NullMarked
package rasterscape.glsl;

import org.jspecify.annotations.NullMarked;
