/** The languages that a forms printer can start in, and the switch between its emulations. */
@NullMarked
package platen.controller.language.emulation;

import org.jspecify.annotations.NullMarked;
