/** Vector graphics (GOCA). */
@NullMarked
package platen.controller.language.ipds.graphics;

import org.jspecify.annotations.NullMarked;
