/** Thin bindings to the browser, and small tools made of them. */
@NullMarked
package rasterscape.page.dom;

import org.jspecify.annotations.NullMarked;
