/** The panel's side on the main loop: keys, uploads, job history and snapshots, on any hardware. */
@NullMarked
package platen.controller.panel.console;

import org.jspecify.annotations.NullMarked;
