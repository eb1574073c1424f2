/** What every lab is, and the settings that labs share. */
@NullMarked
package rasterscape.lab;

import org.jspecify.annotations.NullMarked;
