/** Readers and writers of files: bytes in, values out. */
@NullMarked
package rasterscape.format;

import org.jspecify.annotations.NullMarked;
