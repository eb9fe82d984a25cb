/** Bitmaps, and drawing on them. */
@NullMarked
package platen.controller.raster;

import org.jspecify.annotations.NullMarked;
