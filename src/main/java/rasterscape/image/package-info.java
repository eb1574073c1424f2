/** Pixel buffers, textures and sampling. */
@NullMarked
package rasterscape.image;

import org.jspecify.annotations.NullMarked;
