/** The vision lab: what eyes make of light. */
@NullMarked
package rasterscape.lab.vision;

import org.jspecify.annotations.NullMarked;
