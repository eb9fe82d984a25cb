/** One driver for each kind of part. Drivers hold the limits that no plan may break. */
@NullMarked
package platen.hal.device;

import org.jspecify.annotations.NullMarked;
