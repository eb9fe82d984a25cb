/** The ports that hosts print through: TCP, serial, USB and parallel. */
@NullMarked
package platen.hal.port;

import org.jspecify.annotations.NullMarked;
