/** ESC/POS, as the Citizen PPU-700 and as Epson-compatible till printers speak it. */
@NullMarked
package platen.controller.language.escpos;

import org.jspecify.annotations.NullMarked;
