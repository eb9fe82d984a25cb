/** What a logic analyser on the header records: decoded frames, and waveforms. */
@NullMarked
package platen.sim.trace;

import org.jspecify.annotations.NullMarked;
