/** Plans line buffers into the steps and firings of a thermal mechanism. */
@NullMarked
package platen.controller.engine.thermal;

import org.jspecify.annotations.NullMarked;
