/** What the printer remembers without power. */
@NullMarked
package platen.controller.state;

import org.jspecify.annotations.NullMarked;
