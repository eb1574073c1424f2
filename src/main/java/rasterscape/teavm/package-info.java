/** Tools of the build, which adapt code for TeaVM and assemble the site. */
@NullMarked
package rasterscape.teavm;

import org.jspecify.annotations.NullMarked;
