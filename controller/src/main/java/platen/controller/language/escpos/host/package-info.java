/** What an ESC/POS printer says back: status, replies and real-time commands. */
@NullMarked
package platen.controller.language.escpos.host;

import org.jspecify.annotations.NullMarked;
