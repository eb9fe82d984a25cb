/** The few things that Platen needs from a computer: a clock, pins and SPI. */
@NullMarked
package platen.hal.io;

import org.jspecify.annotations.NullMarked;
