/** Resident fonts, loaded symbol sets and the local ids that name them. */
@NullMarked
package platen.controller.language.ipds.font;

import org.jspecify.annotations.NullMarked;
