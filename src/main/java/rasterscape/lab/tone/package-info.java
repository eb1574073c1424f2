/** The tone lab: exposure, tone curves and glare, on pictures of linear light. */
@NullMarked
package rasterscape.lab.tone;

import org.jspecify.annotations.NullMarked;
