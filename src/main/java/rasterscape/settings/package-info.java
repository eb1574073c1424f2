/** Declaring, parsing and printing settings. */
@NullMarked
package rasterscape.settings;

import org.jspecify.annotations.NullMarked;
