/** Planned events, and the player that carries them out on time. */
@NullMarked
package platen.hal.timeline;

import org.jspecify.annotations.NullMarked;
