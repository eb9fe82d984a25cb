/** Line buffers: the one place where languages and mechanisms meet. */
@NullMarked
package platen.controller.line;

import org.jspecify.annotations.NullMarked;
