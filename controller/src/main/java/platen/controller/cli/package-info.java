/** The command line. */
@NullMarked
package platen.controller.cli;

import org.jspecify.annotations.NullMarked;
