/** The page in memory, and its way into the line buffers. */
@NullMarked
package platen.controller.language.ipds.page;

import org.jspecify.annotations.NullMarked;
