/** Keys, mouse and touch, turned into flight. */
@NullMarked
package rasterscape.page.input;

import org.jspecify.annotations.NullMarked;
