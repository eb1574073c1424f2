/** The element and its controls: the only package that touches the DOM. */
@NullMarked
package rasterscape.page;

import org.jspecify.annotations.NullMarked;
