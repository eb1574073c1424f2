/** What the labs of small, hands-on lessons are built from. */
@NullMarked
package rasterscape.lab.lesson;

import org.jspecify.annotations.NullMarked;
