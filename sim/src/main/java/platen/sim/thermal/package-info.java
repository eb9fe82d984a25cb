/** The physics of a thermal line mechanism. */
@NullMarked
package platen.sim.thermal;

import org.jspecify.annotations.NullMarked;
