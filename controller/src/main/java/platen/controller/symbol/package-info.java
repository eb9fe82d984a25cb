/** Bar codes and two-dimensional symbols, the same for every printer language. */
@NullMarked
package platen.controller.symbol;

import org.jspecify.annotations.NullMarked;
