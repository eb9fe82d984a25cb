/**
 * What the 4247 and the S828 have in every emulation: stored set-ups, bar codes and the native DC4
 * DC4 ESC commands.
 */
@NullMarked
package platen.controller.language.forms;

import org.jspecify.annotations.NullMarked;
