/** Turns the bytes of a job into Unicode: code pages, national sets and multi-byte encodings. */
@NullMarked
package platen.controller.charset;

import org.jspecify.annotations.NullMarked;
