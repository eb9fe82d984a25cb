/** What an ESC/POS printer remembers: its model, its settings and its flash memory. */
@NullMarked
package platen.controller.language.escpos.memory;

import org.jspecify.annotations.NullMarked;
