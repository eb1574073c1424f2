/** The lab on transforms: matrices that move, turn and stretch things. */
@NullMarked
package rasterscape.lab.transform;

import org.jspecify.annotations.NullMarked;
