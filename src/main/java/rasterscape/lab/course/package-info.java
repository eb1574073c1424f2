/** The list of labs, and the way from a link to one of them. */
@NullMarked
package rasterscape.lab.course;

import org.jspecify.annotations.NullMarked;
