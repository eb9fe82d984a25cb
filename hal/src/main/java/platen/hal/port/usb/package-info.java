/** The Linux USB printer gadget. */
@NullMarked
package platen.hal.port.usb;

import org.jspecify.annotations.NullMarked;
