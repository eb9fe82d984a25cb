/** Puts the stages together into one printer. */
@NullMarked
package platen.controller.firmware;

import org.jspecify.annotations.NullMarked;
