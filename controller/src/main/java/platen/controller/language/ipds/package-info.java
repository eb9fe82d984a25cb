/** IPDS, the page language of the forms printers: framing, states, resources and replies. */
@NullMarked
package platen.controller.language.ipds;

import org.jspecify.annotations.NullMarked;
