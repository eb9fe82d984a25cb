/** IBM's Personal Printer Data Stream, the language of the Proprinter. */
@NullMarked
package platen.controller.language.ppds;

import org.jspecify.annotations.NullMarked;
