/** Shares the printer among its hosts, and tells where each job begins and ends. */
@NullMarked
package platen.controller.host;

import org.jspecify.annotations.NullMarked;
