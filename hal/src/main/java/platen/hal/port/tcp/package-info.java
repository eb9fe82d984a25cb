/** Raw TCP. */
@NullMarked
package platen.hal.port.tcp;

import org.jspecify.annotations.NullMarked;
