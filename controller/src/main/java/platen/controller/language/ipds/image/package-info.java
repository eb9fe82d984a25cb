/** IM images. */
@NullMarked
package platen.controller.language.ipds.image;

import org.jspecify.annotations.NullMarked;
