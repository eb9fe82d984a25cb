/** What every printer language is, and what it may use. */
@NullMarked
package platen.controller.language;

import org.jspecify.annotations.NullMarked;
