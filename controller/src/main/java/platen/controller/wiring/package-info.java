/** Wiring diagrams and pin tables, drawn from a board file. */
@NullMarked
package platen.controller.wiring;

import org.jspecify.annotations.NullMarked;
