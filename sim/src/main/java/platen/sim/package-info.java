/** The simulator as its users see it. */
@NullMarked
package platen.sim;

import org.jspecify.annotations.NullMarked;
