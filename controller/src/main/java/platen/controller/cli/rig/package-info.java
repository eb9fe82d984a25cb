/** The two rigs of the hardware-in-the-loop checks: a Pi, and the simulator with its operator. */
@NullMarked
package platen.controller.cli.rig;

import org.jspecify.annotations.NullMarked;
