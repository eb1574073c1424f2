/** The texture lab. */
@NullMarked
package rasterscape.lab.texture;

import org.jspecify.annotations.NullMarked;
