/** The HTML page of a timing run, with its charts as inline SVG. */
@NullMarked
package platen.controller.cli.timing.page;

import org.jspecify.annotations.NullMarked;
