/** Tells from a stream's first bytes which language it is in, or that it is no print job. */
@NullMarked
package platen.controller.recognise;

import org.jspecify.annotations.NullMarked;
