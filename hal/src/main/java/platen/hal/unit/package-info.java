/** The units of length and time that all modules share. */
@NullMarked
package platen.hal.unit;

import org.jspecify.annotations.NullMarked;
