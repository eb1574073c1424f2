/** From settings to pixels on a canvas: changes, files and the frame loop. */
@NullMarked
package rasterscape.page.viewer;

import org.jspecify.annotations.NullMarked;
