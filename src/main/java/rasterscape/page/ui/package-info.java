/** Everything around the picture: the bar, the panel, notices and help. */
@NullMarked
package rasterscape.page.ui;

import org.jspecify.annotations.NullMarked;
