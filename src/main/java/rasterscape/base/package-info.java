/** Small tools that every other package may use, on the JVM and in the browser. */
@NullMarked
package rasterscape.base;

import org.jspecify.annotations.NullMarked;
