/** The receive buffer, and the task that hands its bytes to the interpreter. */
@NullMarked
package platen.controller.receive;

import org.jspecify.annotations.NullMarked;
