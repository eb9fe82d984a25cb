/** Presentation text (PTOCA). */
@NullMarked
package platen.controller.language.ipds.text;

import org.jspecify.annotations.NullMarked;
