/** What to draw, described once for every renderer. Colors here are linear light. */
@NullMarked
package rasterscape.scene;

import org.jspecify.annotations.NullMarked;
