/** The printer's condition, and the settings that say how it reacts to it. */
@NullMarked
package platen.controller.status;

import org.jspecify.annotations.NullMarked;
