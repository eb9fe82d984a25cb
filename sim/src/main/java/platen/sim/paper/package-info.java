/** What comes out of a simulated mechanism. */
@NullMarked
package platen.sim.paper;

import org.jspecify.annotations.NullMarked;
