/** Keeps a printer running for its hosts, in step with the wall clock. */
@NullMarked
package platen.controller.cli.live;

import org.jspecify.annotations.NullMarked;
