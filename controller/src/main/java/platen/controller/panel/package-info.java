/** The operator panel's web server: one page, the JSON API and the metrics. */
@NullMarked
package platen.controller.panel;

import org.jspecify.annotations.NullMarked;
