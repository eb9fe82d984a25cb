/** From text bytes to styled character cells. */
@NullMarked
package platen.controller.language.escpos.text;

import org.jspecify.annotations.NullMarked;
