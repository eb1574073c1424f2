/** Runs only in the build: adapts code for TeaVM, and assembles the site. */
@NullMarked
package rasterscape.teavm;

import org.jspecify.annotations.NullMarked;
