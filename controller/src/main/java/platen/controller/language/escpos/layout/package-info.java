/** Where dots land on a receipt, in standard mode and in page mode. */
@NullMarked
package platen.controller.language.escpos.layout;

import org.jspecify.annotations.NullMarked;
