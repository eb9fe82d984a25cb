/** Bar codes (BCOCA). */
@NullMarked
package platen.controller.language.ipds.barcode;

import org.jspecify.annotations.NullMarked;
