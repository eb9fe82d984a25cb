/** Epson ESC/P for 9 and 24 needles, and ESC/P 2. */
@NullMarked
package platen.controller.language.escp;

import org.jspecify.annotations.NullMarked;
