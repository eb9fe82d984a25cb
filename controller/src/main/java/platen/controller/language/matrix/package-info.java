/**
 * A serial matrix printer as every line-by-line language sees it: form, carriage, style and line.
 */
@NullMarked
package platen.controller.language.matrix;

import org.jspecify.annotations.NullMarked;
