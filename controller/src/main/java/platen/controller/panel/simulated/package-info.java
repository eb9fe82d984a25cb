/** What only a simulated printer offers: faults on cue, and its paper. */
@NullMarked
package platen.controller.panel.simulated;

import org.jspecify.annotations.NullMarked;
