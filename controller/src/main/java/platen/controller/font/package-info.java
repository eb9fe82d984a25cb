/** Glyphs for thermal and needle heads, as bitmaps by Unicode code point. */
@NullMarked
package platen.controller.font;

import org.jspecify.annotations.NullMarked;
