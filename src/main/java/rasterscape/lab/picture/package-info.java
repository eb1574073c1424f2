/** The pictures that lessons work on: our own renders, and the learner's image. */
@NullMarked
package rasterscape.lab.picture;

import org.jspecify.annotations.NullMarked;
