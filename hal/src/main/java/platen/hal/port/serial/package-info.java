/** RS-232, through jssc. */
@NullMarked
package platen.hal.port.serial;

import org.jspecify.annotations.NullMarked;
