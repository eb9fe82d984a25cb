/** Lists a job's commands, as its language reads them. */
@NullMarked
package platen.controller.decode;

import org.jspecify.annotations.NullMarked;
