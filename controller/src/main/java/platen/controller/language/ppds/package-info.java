/**
 * IBM's Personal Printer Data Stream, the forms printers' Epson dialects, and the switch between
 * their emulations.
 */
@NullMarked
package platen.controller.language.ppds;

import org.jspecify.annotations.NullMarked;
