/** The worked example of docs/architecture.md. */
@NullMarked
package rasterscape.lab.curve;

import org.jspecify.annotations.NullMarked;
