/** A dot-matrix mechanism: frame circuit, motors, needles, ribbon and paper. */
@NullMarked
package platen.sim.impact;

import org.jspecify.annotations.NullMarked;
