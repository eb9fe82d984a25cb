/** The forms printers' dialects of Epson's FX and LQ. */
@NullMarked
package platen.controller.language.fx;

import org.jspecify.annotations.NullMarked;
