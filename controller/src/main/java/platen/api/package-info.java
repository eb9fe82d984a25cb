/**
 * Platen's public Java API: a simulated printer for your tests. Start at {@link
 * platen.api.VirtualPrinter}.
 */
@NullMarked
package platen.api;

import org.jspecify.annotations.NullMarked;
