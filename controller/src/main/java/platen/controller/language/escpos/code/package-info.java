/** How tills write the data of bar codes and two-dimensional symbols. */
@NullMarked
package platen.controller.language.escpos.code;

import org.jspecify.annotations.NullMarked;
