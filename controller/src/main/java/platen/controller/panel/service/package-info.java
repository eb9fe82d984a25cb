/** The pages that the printer prints for its operator, whatever its language. */
@NullMarked
package platen.controller.panel.service;

import org.jspecify.annotations.NullMarked;
