/** What the print engines share. */
@NullMarked
package platen.controller.engine;

import org.jspecify.annotations.NullMarked;
