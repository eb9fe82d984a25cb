/** Centronics and IEEE 1284, through a shift-register adapter on four GPIO lines. */
@NullMarked
package platen.hal.port.parallel;

import org.jspecify.annotations.NullMarked;
