/** Watches the sensors, and decides when the printer must stop and when it may go on. */
@NullMarked
package platen.controller.supervisor;

import org.jspecify.annotations.NullMarked;
