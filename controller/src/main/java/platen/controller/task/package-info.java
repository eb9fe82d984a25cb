/** The cooperative main loop. */
@NullMarked
package platen.controller.task;

import org.jspecify.annotations.NullMarked;
