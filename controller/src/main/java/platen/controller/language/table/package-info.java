/** Command tables, and the parser that they drive. */
@NullMarked
package platen.controller.language.table;

import org.jspecify.annotations.NullMarked;
