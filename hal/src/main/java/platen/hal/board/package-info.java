/** What a board file describes, as checked and typed records. */
@NullMarked
package platen.hal.board;

import org.jspecify.annotations.NullMarked;
