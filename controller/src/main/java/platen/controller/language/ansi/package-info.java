/** The ANSI X3.64 emulation of the Printronix S828, with DEC sixel pictures. */
@NullMarked
package platen.controller.language.ansi;

import org.jspecify.annotations.NullMarked;
