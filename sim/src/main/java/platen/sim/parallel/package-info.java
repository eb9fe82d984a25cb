/** The parallel port's adapter circuit, and a computer at the other end of its cable. */
@NullMarked
package platen.sim.parallel;

import org.jspecify.annotations.NullMarked;
