/**
 * What every simulated mechanism stands on: time, pins, power, motors and the record of breaches.
 */
@NullMarked
package platen.sim.world;

import org.jspecify.annotations.NullMarked;
