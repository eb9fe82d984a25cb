/** A timing run: what the pins tell of speed, heat and current, and what held the job back. */
@NullMarked
package platen.controller.cli.timing;

import org.jspecify.annotations.NullMarked;
