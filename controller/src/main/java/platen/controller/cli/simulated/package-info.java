/** The firmware joined to the simulator. */
@NullMarked
package platen.controller.cli.simulated;

import org.jspecify.annotations.NullMarked;
