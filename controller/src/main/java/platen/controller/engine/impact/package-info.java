/** Plans line buffers into the passes of a dot-matrix head. */
@NullMarked
package platen.controller.engine.impact;

import org.jspecify.annotations.NullMarked;
