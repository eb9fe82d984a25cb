/** IBM's Personal Printer Data Stream, and the Epson FX dialects of the forms printers. */
@NullMarked
package platen.controller.language.ppds;

import org.jspecify.annotations.NullMarked;
