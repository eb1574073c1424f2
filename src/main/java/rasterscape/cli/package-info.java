/** The command line, which runs on the JVM only. */
@NullMarked
package rasterscape.cli;

import org.jspecify.annotations.NullMarked;
