/** Hardware-in-the-loop checks of a wired mechanism, from harmless to hot. */
@NullMarked
package platen.controller.hil;

import org.jspecify.annotations.NullMarked;
