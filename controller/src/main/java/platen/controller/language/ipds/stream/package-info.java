/** What all parts of IPDS share: fields, tables and exceptions. */
@NullMarked
package platen.controller.language.ipds.stream;

import org.jspecify.annotations.NullMarked;
