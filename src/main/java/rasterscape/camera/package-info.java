/** Viewing, projection and flying. */
@NullMarked
package rasterscape.camera;

import org.jspecify.annotations.NullMarked;
